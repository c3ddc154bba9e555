section: "1"
title: The two scenarios
about: The scenarios assign direct costs alike, and differ in how they share the rest between load and supply.
versions:
  - effective: 2011-07-01
    source: Black & Veatch's Rate Schedule 1 study, in FERC docket ER12-89
    assumed: The filing gives only the month in which the study was completed.
    parameters:
      StudyCosts[s,g]:
        unit: USD
        about: Total costs, shared services included
        reading: The study gives thousands. Its rows for the second scenario add up to one thousand less than its total.
        values:
          Scenario1: { Load: 100_998_000, Supply: 25_875_000, NonPhysical: 7_520_000 }
          Scenario2: { Load: 80_480_000, Supply: 46_392_000, NonPhysical: 7_520_000 }
    formulas:
      Costs[s,g]:
        formula: >
          if s == "Midpoint" then (StudyCosts["Scenario1",g] + StudyCosts["Scenario2",g]) / 2 else StudyCosts[s,g]
        about: The study takes its scenarios as the bounds of a reasonable split, and recommends the point between them
