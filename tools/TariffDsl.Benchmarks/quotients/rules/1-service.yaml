section: "1"
title: Supply with losses, apparent demand, daily peaks, a power factor penalty and a shape charge
inputs:
  Use[a,i]: { unit: kWh, min: 0 }
  Reactive[a,i]: { unit: kWh, about: "In kVArh, which is taken as kWh so that the two make a triangle" }
  Spot[h]: { unit: USD/MWh }
versions:
  - effective: 2020-01-01
    parameters:
      Losses: 3.7%
      DemandRate: 7.4113 USD/kW
      DailyPeakRate: 3.0719 USD/kW
      LeastFactor: 0.9
      PenaltyRate: 0.0413 USD/kWh
      ShapeRate: 0.0071 USD/kWh
    formulas:
      Bought[a,i]: Use[a,i] / (1 - Losses)
      Supply[a,h]: Bought[a,h] / 1000 kWh/MWh * Spot[h]
      Apparent[a,i]: sqrt(Use[a,i] * Use[a,i] + Reactive[a,i] * Reactive[a,i])
      DemandCharge[a,P]: max(Apparent[a,i] for i in P) / 15 minutes * DemandRate
      DailyPeak[a,d]: max(Bought[a,i] for i in d where hour_of_day(i) >= 16 and hour_of_day(i) < 21) / 15 minutes
      DailyPeakCharge[a,P]: avg(DailyPeak[a,d] for d in P) * DailyPeakRate
      Penalty[a,i]: >
        if Use[a,i] > 0 and Use[a,i] / Apparent[a,i] < LeastFactor
        then (LeastFactor * Apparent[a,i] - Use[a,i]) * PenaltyRate
        else 0
      Mean[a,d]: avg(Use[a,i] for i in d)
      ShapeCharge[a,d]: sum(max(Use[a,i] - Mean[a,d], 0) for i in d) * ShapeRate
    lines:
      - { section: "1.1", charge: Supply }
      - { section: "1.2", charge: DemandCharge }
      - { section: "1.3", charge: DailyPeakCharge }
      - { section: "1.4", charge: Penalty }
      - { section: "1.5", charge: ShapeCharge }
