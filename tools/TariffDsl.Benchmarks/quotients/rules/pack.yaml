format: 1
strict: true
name: Made-up tariff of quotients and roots
about: A made-up tariff for the benchmarks. ../baseline.sql is the same tariff for DuckDB.
time_zone: America/Chicago
currency: USD
party: account
interval: { minutes: 15, index: i }
dimensions:
  account: { index: a }
