section: "1"
title: Market supply, delivery, rolling demand, reactive energy, a minimum bill and tax
inputs:
  Use[a,i]: { unit: kWh, min: 0 }
  Reactive[a,i]: { unit: kVArh }
  Spot[h]: { unit: USD/MWh }
versions:
  - effective: 2020-01-01
    holidays:
      Holiday[d]:
        New Year's Day: January 1, moved to the nearest weekday
        Good Friday: 2 days before Easter
        Memorial Day: last Monday of May
        Independence Day: July 4, moved to the nearest weekday
        Labor Day: first Monday of September
        Thanksgiving: fourth Thursday of November
        Christmas Day: December 25, moved to the nearest weekday
    seasons:
      Season[d]:
        Summer: May 15 to September 30
        Winter: October 1 to May 14
    bands:
      Band[i]:
        - { band: Peak, season: Summer, days: Mon-Fri, except: Holiday, hours: 13:00-19:00 }
        - { band: Peak, season: Winter, days: Mon-Fri, except: Holiday, hours: [07:30-09:30, 16:30-20:00] }
        - { band: Night, hours: 22:00-06:00 }
        - { band: Day, otherwise: true }
    tiers:
      Levy[a,t,P]:
        of: Use[a,P]
        rows:
          - { tier: First, up_to: 150 kWh/day * days(P), price: 0.0093 USD/kWh }
          - { tier: Second, up_to: "300 hours * Demand[a,P]", price: 0.0071 USD/kWh }
          - { tier: Third, price: 0.0043 USD/kWh }
    parameters:
      Losses: 4.5%
      DeliveryRate[b]: { unit: USD/kWh, values: { Peak: 0.0917, Day: 0.0433, Night: 0.0189 } }
      DemandRate: 9.8731 USD/kW
      FreeReactive: 0.4 kVArh/kWh
      ReactiveRate: 0.0127 USD/kVArh
      Minimum: 21 USD/day
      TaxRate: 6.25%
    formulas:
      Supply[a,h]: Use[a,h] / 1000 kWh/MWh * Spot[h] * (1 + Losses)
      Delivery[a,b,P]: sum(Use[a,i] for i in P where Band[i] == b) * DeliveryRate[b]
      Demand[a,P]: max(Use[a,i-1] + Use[a,i] for i in P) / 30 minutes
      DemandCharge[a,P]: Demand[a,P] * DemandRate
      ReactiveCharge[a,i]: >
        if Band[i] == "Night" then 0 else max(Reactive[a,i] - FreeReactive * Use[a,i], 0) * ReactiveRate
      Wires[a,P]: billed(Delivery[a,P]) + billed(DemandCharge[a,P]) + billed(ReactiveCharge[a,P])
      TopUp[a,P]: max(Minimum * days(P) - Wires[a,P], 0)
      Tax[a,P]: (billed(Supply[a,P]) + billed(Levy[a,P]) + Wires[a,P] + billed(TopUp[a,P])) * TaxRate
    lines:
      - { section: "1.1", charge: Supply }
      - { section: "1.2", charge: Delivery, item: band }
      - { section: "1.3", charge: Levy, item: tier }
      - { section: "1.4", charge: DemandCharge }
      - { section: "1.5", charge: ReactiveCharge }
      - { section: "1.6", charge: TopUp }
      - { section: "1.7", charge: Tax }
