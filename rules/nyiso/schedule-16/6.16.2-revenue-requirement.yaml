section: "6.16.2"
title: Revenue requirement of an eligible project
about: Turns a project's annual revenue requirement into an amount for the billing period.
known_through: 2020-05-01
inputs:
  AnnualRR[p,M]: { unit: USD, kind: level, usual: { min: 0, max: 2_000_000_000 }, about: The annual revenue requirement in force in the month }
versions:
  - effective: 2015-10-20
    source: The text that the redline in FERC docket ER20-1105 strikes
    assumed: No text held confirms the date.
    formulas:
      PeriodRR[p,P]:
        formula: >
          if p.recovery_from <= first_day(P) then AnnualRR[p,M] * hours(P) / hours(Y)
          else if p.recovery_from > last_day(P) then 0
          else AnnualRR[p,M] * sum(hours(d) for d in P where d >= p.recovery_from) / hours(Y)
        about: The billing period's share of the annual requirement
        cites: "6.16.3.4, 6.16.4.2, 6.16.5.1"
        reading: >
          The tariff says only "pro rata". The share is the period's hours over the year's hours. A project's hours count from
          the midnight that starts its recovery_from, and AnnualRR is a full year's figure in its first year too.
    checks:
      AnnualRRIsInDollars[p,M]:
        require: not given(AnnualRR[p,M]) or AnnualRR[p,M] <= 0 or AnnualRR[p,M] >= 1000
        severity: warning
        message: AnnualRR is less than $1,000 a year; give it in dollars, not thousands or millions
      AnnualRRIsSteady[p,M]:
        require: >
          not (given(AnnualRR[p,M]) and given(AnnualRR[p,M-1])) or min(AnnualRR[p,M], AnnualRR[p,M-1]) <= 0
          or max(AnnualRR[p,M], AnnualRR[p,M-1]) < 10 * min(AnnualRR[p,M], AnnualRR[p,M-1])
        severity: warning
        message: AnnualRR differs tenfold from the month before; give the whole year's figure, in dollars, for every month
