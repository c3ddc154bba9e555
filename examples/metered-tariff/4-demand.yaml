section: "4"
title: Demand charge
about: A charge on the highest quarter hour of the working week.
versions:
  - effective: 2010-01-01
    source: Price list 1
    parameters:
      DemandRate: 0.30 USD/kW-day
    formulas:
      WorkingDay[d]: day_of_week(d) not in [6, 7] and not Holiday[d]
      Demand[a,P]: max(if WorkingDay[i] then Use[a,i] else 0 for i in P) / 15 minutes
      DemandCharge[a,P]: Demand[a,P] * DemandRate * days(P)
    lines:
      - { charge: DemandCharge, on_change: prorate }
  - effective: 2025-11-03
    source: Price list 2
    parameters:
      DemandRate: 0.34 USD/kW-day
