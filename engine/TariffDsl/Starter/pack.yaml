# yaml-language-server: $schema=rules-schema.json
format: 1
strict: true
name: Made-up Power tariff
time_zone: America/New_York
currency: USD
party: customer
dimensions:
  customer: { index: c }
