section: "1"
title: Service charge
versions:
  - effective: 2010-01-01
    source: Price list 1
    parameters:
      DailyCharge: 0.85 USD/day
    formulas:
      Service[a,P]: DailyCharge * days(P)
    lines:
      - charge: Service
