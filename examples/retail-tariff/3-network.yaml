section: "3"
title: Network charge
about: The rate falls in tiers as the month's use grows.
versions:
  - effective: 2025-01-01
    source: Price list 1
    tiers:
      NetworkCharge[a,t,M]:
        of: Use[a,M]
        rows:
          - { tier: First, up_to: 1_000 kWh, price: 0.05 GBP/kWh }
          - { tier: Second, up_to: 5_000 kWh, price: 0.04 GBP/kWh }
          - { tier: Third, price: 0.025 GBP/kWh }
    lines:
      - { charge: NetworkCharge, item: tier }
