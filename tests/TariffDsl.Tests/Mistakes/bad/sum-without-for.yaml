# error TD0204: index 'h' has no value here
# write sum(Load[c,h] for h in P)
section: "1"
title: Energy charge
inputs:
  Load[c,h]: { unit: kWh, missing: zero }
versions:
  - effective: 2020-01-01
    parameters:
      Rate: 0.25 EUR/kWh
    formulas:
      Charge[c,P]: sum(Load[c,«h»]) * Rate
    lines:
      - { charge: Charge }
