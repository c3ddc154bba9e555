section: "2"
title: Energy
inputs:
  Use[a,i]: { unit: kWh, min: 0, about: "Metered use; it is required, so a missing quarter hour stops the bill" }
versions:
  - effective: 2010-01-01
    source: Price list 1
    holidays:
      Holiday[d]:
        New Year's Day: January 1, moved to the nearest weekday
        Good Friday: 2 days before Easter
        Memorial Day: last Monday of May
        Independence Day: July 4, moved to the nearest weekday
        Thanksgiving: fourth Thursday of November
        Christmas Day: December 25, moved to the nearest weekday
    seasons:
      Season[d]:
        Summer: June 1 to September 30
        Winter: October 1 to May 31
    bands:
      Band[i]:
        - { band: Peak, season: Summer, days: Mon-Fri, except: Holiday, hours: 14:00-19:00 }
        - { band: Peak, season: Winter, days: Mon-Fri, except: Holiday, hours: 16:30-20:00 }
        - { band: Night, hours: 22:00-06:00 }
        - { band: Shoulder, otherwise: true }
    parameters:
      EnergyRate[b]: { unit: USD/kWh, values: { Peak: 0.2140, Shoulder: 0.1185, Night: 0.0710 } }
    formulas:
      Energy[a,b,P]: sum(Use[a,i] for i in P where Band[i] == b) * EnergyRate[b]
    lines:
      - { charge: Energy, item: band }
  - effective: 2025-11-03
    source: Price list 2
    parameters:
      EnergyRate[b]: { unit: USD/kWh, values: { Peak: 0.2365, Shoulder: 0.1240, Night: 0.0685 } }
