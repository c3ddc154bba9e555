format: 1
strict: true
name: Made-up Power general service tariff
about: A made-up tariff for quarter-hour meters that are read in cycles.
time_zone: America/Chicago
currency: USD
party: account
interval: { minutes: 15, index: i }
dimensions:
  account: { index: a, about: One metered site }
  band: { index: b, about: A time-of-use band, members: [Peak, Shoulder, Night] }
