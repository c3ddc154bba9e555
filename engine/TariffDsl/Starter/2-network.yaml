# yaml-language-server: $schema=rules-schema.json
section: "2"
title: Network charge
about: Shares the month's network cost among customers by their load.
inputs:
  NetworkCost[M]: { unit: USD, about: What the network cost to run }
versions:
  - effective: 2025-01-01
    source: Made-up order 24-100
    formulas:
      TotalLoad[M]: sum(Load[c,M] for c)
      NetworkCharge[c,M]: NetworkCost[M] * Load[c,M] / TotalLoad[M]
    lines:
      - charge: NetworkCharge
        recovers: NetworkCost[M]
