section: "6.1.2.2"
title: ISO annual budget charge, physical activity
about: Recovers the ISO's budget from withdrawals and injections at one rate for the year, split between the two.
known_through: 2012-01-01
inputs:
  ISOCosts[Y]: { unit: USD, min: 0, about: The ISO's budget for the year }
  TotalEstWithdrawalUnits[Y]: { unit: MWh, min: 0, about: "The year's withdrawal billing units, as estimated the summer before" }
versions:
  - effective: 1999-12-01
    source: Filing in FERC docket ER12-89
    assumed: The texts give only the year.
    parameters:
      WithdrawalShare: { value: 1.00, about: The part of the budget that withdrawals bear, cites: "6.1.2.2" }
      InjectionShare: { value: 0.00, about: The part of the budget that injections bear, cites: "6.1.2.2" }
    formulas:
      BudgetRate[Y]:
        formula: ISOCosts[Y] / TotalEstWithdrawalUnits[Y]
        about: The budget for each MWh expected to be withdrawn
        cites: "6.1.2.2"
      BudgetCharge[c,P]:
        formula: >
          Injections[c,P] * InjectionShare * BudgetRate[Y] + WithdrawalUnits[c,P] * WithdrawalShare * BudgetRate[Y]
        about: What a customer pays toward the budget
        cites: "6.1.2.2"
        reading: Only the shares are known for the years before 2010, so the equation is carried back to them.
    lines:
      - { section: "6.1.2.2", charge: BudgetCharge }
    checks:
      SharesAddUp:
        require: WithdrawalShare + InjectionShare == 1
        message: the two shares of the budget must add up to 1
      BudgetRateIsPlausible[Y]:
        require: >
          not (given(ISOCosts[Y]) and given(TotalEstWithdrawalUnits[Y]))
          or (ISOCosts[Y] >= 0.02 USD/MWh * TotalEstWithdrawalUnits[Y]
              and ISOCosts[Y] <= 50 USD/MWh * TotalEstWithdrawalUnits[Y])
        severity: warning
        message: >-
          the budget comes to under $0.02 or over $50 a MWh; give ISOCosts in dollars and TotalEstWithdrawalUnits in MWh
  - effective: 2002-06-01
    source: FERC docket ER02-1961, 100 FERC ¶ 61,315
    parameters:
      WithdrawalShare: 0.85
      InjectionShare: 0.15
  - effective: 2005-01-01
    source: FERC docket ER04-1229, 109 FERC ¶ 61,161
    parameters:
      WithdrawalShare: 0.80
      InjectionShare: 0.20
  - effective: 2012-01-01
    source: FERC docket ER12-89, 137 FERC ¶ 61,240
    parameters:
      WithdrawalShare: 0.72
      InjectionShare: 0.28
