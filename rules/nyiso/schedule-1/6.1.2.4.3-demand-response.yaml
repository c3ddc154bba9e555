section: "6.1.2.4.3"
title: Budget charge, demand response
about: Load reductions under the Special Case Resource and emergency programs pay as injections do.
known_through: 2012-01-01
inputs:
  DRInjections[c,P]: { unit: MWh, missing: zero, usual: { min: 0 }, about: Load reduction measured and paid for in tests and events }
versions:
  - effective: 2010-01-01
    source: FERC docket ER10-95
    formulas:
      DemandResponseCharge[c,P]:
        formula: DRInjections[c,P] * InjectionShare * BudgetRate[Y]
        about: What a customer pays for its load reductions
        cites: "6.1.2.4.3"
    lines:
      - section: "6.1.2.4.3"
        charge: DemandResponseCharge
