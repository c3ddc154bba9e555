section: "2"
title: Shares of the budget
about: Each group's percentage of the costs, with and without the non-physical markets.
versions:
  - effective: 2011-07-01
    source: Black & Veatch's Rate Schedule 1 study, in FERC docket ER12-89
    assumed: The filing gives only the month in which the study was completed.
    formulas:
      ExactPercent[s,g]:
        formula: 100 * Costs[s,g] / sum(Costs[s,other] for other in group)
        about: A group's percentage of all costs
      Remainder[s,g]:
        formula: ExactPercent[s,g] - floor(ExactPercent[s,g])
        about: What rounding down would drop
      Percent[s,g]:
        formula: >
          if count(Remainder[s,other] > Remainder[s,g] for other in group)
             < round(sum(Remainder[s,other] for other in group))
          then ceiling(ExactPercent[s,g])
          else floor(ExactPercent[s,g])
        output: true
        about: The whole percentage that the study prints
        reading: >
          The study prints 34.52 as 34, and 67.52 as 67. Its figures are what comes of rounding up only the largest
          remainders, so that the three add up to 100.
      PhysicalPercent[s,g]:
        formula: if g == "NonPhysical" then 0 else round(100 * Costs[s,g] / (Costs[s,"Load"] + Costs[s,"Supply"]))
        output: true
        about: The split between load and supply alone
    checks:
      PercentsAddUp[s]: sum(Percent[s,g] for g) == 100 and sum(PhysicalPercent[s,g] for g) == 100
