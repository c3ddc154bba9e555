section: "6.1.2.4.4"
title: Yearly reset of the virtual and TCC rates
about: Each year's rate is the escalated requirement, less past over-collection, over three years' average units.
known_through: 2012-01-01
inputs:
  VTRevenue[M]: { unit: USD, about: What was collected for virtual transactions in a past month }
  VTBillingUnits[M]: { unit: MWh, usual: { min: 0 }, about: Virtual transactions billed in a past month }
  TCCRevenue[M]: { unit: USD, about: What was collected for TCCs in a past month }
  TCCBillingUnits[M]: { unit: MWh, usual: { min: 0 }, about: TCCs billed in a past month }
versions:
  - effective: 2010-01-01
    source: FERC docket ER10-95
    parameters:
      RestartYear: { value: 2010, about: The year whose rates are stated and from which resets run, cites: "6.1.2.4.4" }
      ResetCap: { value: 25%, about: The most that a rate may rise or fall in a year, cites: "6.1.2.4.4" }
    formulas:
      BudgetEscalation[Y]:
        formula: ISOCosts[Y-1] / ISOCosts[Y-2]
        about: How the budget moved between the two years before
        cites: "6.1.2.4.4"
        reading: >
          The factor is the ratio of the two budgets. The bare percentage would all but wipe out the requirement.
      VTRequirement[Y]:
        formula: if Y <= RestartYear then VTStatedRequirement else VTRequirement[Y-1] * BudgetEscalation[Y]
        about: The revenue to be raised from virtual transactions
        cites: "6.1.2.4.4"
      VTOverCollection[Y]:
        formula: >
          sum(VTRevenue[m] - VTRequirement[year(m)] / 12
              for m in month(Y-2, 7) .. month(Y-1, 6) where year(m) >= RestartYear)
        about: What was collected above the requirement from July to June; a shortfall is negative
        cites: "6.1.2.4.4"
        reading: A month before the restart counts as neither over nor under.
      VTAverageUnits[Y]:
        formula: sum(VTBillingUnits[m] for m in month(Y-4, 7) .. month(Y-1, 6)) / 3
        about: The three-year rolling average of virtual transactions billed
        cites: "6.1.2.4.4"
        reading: The average is a yearly figure, so the 36 months are divided by 3.
      VTResetRate[Y]:
        formula: (VTRequirement[Y] - VTOverCollection[Y]) / VTAverageUnits[Y]
        about: The rate before the cap
        cites: "6.1.2.4.4"
      VTCappedRate[Y]:
        formula: round(clamp(VTResetRate[Y], (1 - ResetCap) * VTRate[Y-1], (1 + ResetCap) * VTRate[Y-1]), 4)
        about: The rate after the cap
        cites: "6.1.2.4.4"
        reading: >
          The cap is measured from last year's rate. Rates are posted to four places, so the result is rounded, and
          next year's cap starts from the rounded figure.
      TCCRequirement[Y]:
        formula: if Y <= RestartYear then TCCStatedRequirement else TCCRequirement[Y-1] * BudgetEscalation[Y]
        about: The revenue to be raised from TCCs
        cites: "6.1.2.4.4"
      TCCOverCollection[Y]:
        formula: >
          sum(TCCRevenue[m] - TCCRequirement[year(m)] / 12
              for m in month(Y-2, 7) .. month(Y-1, 6) where year(m) >= RestartYear)
        about: What was collected above the requirement from July to June; a shortfall is negative
        cites: "6.1.2.4.4"
        reading: A month before the restart counts as neither over nor under.
      TCCAverageUnits[Y]:
        formula: sum(TCCBillingUnits[m] for m in month(Y-4, 7) .. month(Y-1, 6)) / 3
        about: The three-year rolling average of TCCs billed
        cites: "6.1.2.4.4"
        reading: The average is a yearly figure, so the 36 months are divided by 3.
      TCCResetRate[Y]:
        formula: (TCCRequirement[Y] - TCCOverCollection[Y]) / TCCAverageUnits[Y]
        about: The rate before the cap
        cites: "6.1.2.4.4"
      TCCCappedRate[Y]:
        formula: round(clamp(TCCResetRate[Y], (1 - ResetCap) * TCCRate[Y-1], (1 + ResetCap) * TCCRate[Y-1]), 4)
        about: The rate after the cap
        cites: "6.1.2.4.4"
        reading: >
          The cap is measured from last year's rate. Rates are posted to four places, so the result is rounded, and
          next year's cap starts from the rounded figure.
  - effective: 2012-01-01
    source: FERC docket ER12-89, 137 FERC ¶ 61,240
    about: The reset starts anew from the rates stated for 2012.
    parameters:
      RestartYear: 2012
