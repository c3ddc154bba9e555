section: "1"
title: Supply
inputs:
  Use[c,h]: { unit: kWh, missing: zero }
  NetworkCost[M]: { unit: EUR }
  Price[M]: { unit: EUR/kWh }
versions:
  - effective: 2030-01-01
    parameters:
      BandRate[b]: { unit: EUR/kWh, values: { Day: 0.31, Night: 0.175 } }
      DailyFee: 0.25 EUR/day
      Allowance: 100 kWh
      ExcessRate: 0.02 EUR/kWh
      Discount: 2.5%
    formulas:
      InBand[b,h]: if hour_of_day(h) >= 22 or hour_of_day(h) < 6 then (if b == "Night" then 1 else 0) else (if b == "Day" then 1 else 0)
      Energy[c,b,h]: Use[c,h] * InBand[b,h] * BandRate[b]
      Standing[c,P]: DailyFee * days(P)
      Excess[c,M]: max(Use[c,M] - Allowance, 0) * ExcessRate
      TotalUse[M]: sum(Use[c,M] for c)
      Network[c,M]: NetworkCost[M] * Use[c,M] / TotalUse[M]
      Rebate[c,M]: if c.class == "Home" and month(c.joined) < M then round(Network[c,M] * Discount, 2) else 0
    checks:
      CostIsPositive[M]: NetworkCost[M] > 0
    lines:
      - { section: "1.1", charge: Energy, item: b }
      - { section: "1.2", charge: Standing }
      - { section: "1.3", charge: Excess }
      - { section: "1.4", charge: Network, recovers: NetworkCost }
      - { section: "1.5", credit: Rebate }
  - effective: 2030-03-16
    parameters:
      BandRate[b]: { values: { Day: 0.34 } }
