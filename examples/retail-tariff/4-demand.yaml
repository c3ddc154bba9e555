section: "4"
title: Demand charge
about: A charge on the month's highest hour, beyond an allowance.
versions:
  - effective: 2025-01-01
    source: Price list 1
    parameters:
      DemandRate: 6.50 GBP/kW-month
      DemandAllowance: 10 kW
    formulas:
      PeakDemand[a,M]: max(Use[a,h] for h in M) / 1 hour
      DemandCharge[a,M]: max(PeakDemand[a,M] - DemandAllowance, 0) * DemandRate
    lines:
      - charge: DemandCharge
