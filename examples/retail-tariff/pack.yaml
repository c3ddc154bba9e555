format: 1
strict: true
name: Made-up Power small business tariff
about: A made-up retail tariff, with time-of-use rates, tiers, a demand charge and a standing charge.
time_zone: Europe/London
currency: GBP
party: account
dimensions:
  account: { index: a, about: One metered site }
  band: { index: b, about: A time-of-use band, members: [Peak, Day, Night] }
  tier: { index: t, about: A block of the month's use, members: [First, Second, Third] }
