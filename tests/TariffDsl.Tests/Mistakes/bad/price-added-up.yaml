# error TD0211: Price[h] is a rate, so it cannot be added up over a period
# say what is meant, as in avg(... for h in P)
section: "1"
title: Energy charge
inputs:
  Load[c,h]: { unit: kWh, missing: zero }
  Price[h]: { unit: EUR/kWh }
versions:
  - effective: 2020-01-01
    parameters:
      Rate: 0.25 EUR/kWh
    formulas:
      Charge[c,P]: Load[c,P] * (Rate + «Price[P]»)
    lines:
      - { charge: Charge }
