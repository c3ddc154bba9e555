section: "3"
title: Delivery
versions:
  - effective: 2010-01-01
    source: Price list 1
    tiers:
      Delivery[a,P]:
        of: Use[a,P]
        rows:
          - { up_to: 40 kWh/day * days(P), price: 0.031 USD/kWh }
          - { price: 0.024 USD/kWh }
    lines:
      - { charge: Delivery, on_change: prorate }
  - effective: 2025-11-03
    source: Price list 2
    tiers:
      Delivery[a,P]:
        of: Use[a,P]
        rows:
          - { up_to: 50 kWh/day * days(P), price: 0.033 USD/kWh }
          - { price: 0.024 USD/kWh }
