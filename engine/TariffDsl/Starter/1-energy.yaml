# yaml-language-server: $schema=rules-schema.json
section: "1"
title: Energy charge
inputs:
  Load[c,d]: { unit: kWh, missing: zero, about: Energy delivered }
versions:
  - effective: 2025-01-01
    source: Made-up order 24-100
    parameters:
      EnergyRate: { value: 0.12 USD/kWh, about: The price of energy }
    formulas:
      EnergyCharge[c,P]: Load[c,P] * EnergyRate
    lines:
      - charge: EnergyCharge
