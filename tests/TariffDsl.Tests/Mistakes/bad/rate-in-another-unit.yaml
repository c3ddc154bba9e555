# error TD0208: mixed units: a statement line must be EUR, but this is EUR*kWh/MWh
# write / 1000 kWh/MWh after the value in EUR*kWh/MWh, in place of any bare number that converts it
section: "1"
title: Energy charge
inputs:
  Load[c,h]: { unit: kWh, missing: zero }
versions:
  - effective: 2020-01-01
    parameters:
      Rate: 0.25 EUR/MWh
    formulas:
      Charge[c,P]: Load[c,P] * Rate
    lines:
      - { charge: «Charge» }
