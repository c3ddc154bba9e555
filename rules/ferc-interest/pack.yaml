format: 1
strict: true
name: Interest under 18 CFR 35.19a
about: >
  Interest on a refund or a surcharge, at the rates that FERC publishes for each calendar quarter. It has the sign of the
  amount that bears it.
time_zone: America/New_York
currency: USD
party: line
dimensions:
  line:
    index: l
    about: An amount that bears interest, from the day after it was paid through the day on which it is due
    attributes: { paid: date, due: date }
