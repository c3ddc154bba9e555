section: "2"
title: Energy
about: Each hour is priced by its band. All times are local.
inputs:
  Use[a,h]: { unit: kWh, about: "Metered use; it is required, so a missing hour stops the bill" }
versions:
  - effective: 2025-01-01
    source: Price list 1
    parameters:
      EnergyRate[b]:
        unit: GBP/kWh
        values: { Peak: 0.32, Day: 0.22, Night: 0.12 }
    bands:
      Band[h]:
        - { band: Night, hours: 00:00-07:00 }
        - { band: Peak, days: Mon-Fri, hours: 16:00-19:00 }
        - { band: Day, otherwise: true }
    formulas:
      EnergyCharge[a,b,h]: if Band[h] == b then Use[a,h] * EnergyRate[b] else 0
    lines:
      - { charge: EnergyCharge, item: band }
  - effective: 2025-03-16
    source: Price list 2
    about: The peak and day rates rise in mid-month.
    parameters:
      EnergyRate[b]: { Peak: 0.36, Day: 0.24 }
