section: "14.1.9.1.68"
title: NMPC's Transmission Support Payments
about: The payments for reliability support that NMPC may recover, by the calendar year of the accounts.
reading: >
  Attachment 1 takes these into the revenue requirement and is not held, so they are a result in their own right. What
  is deducted does not qualify, so under 14.1.9.1.41 it belongs in that year's NMPCUnqualifiedSupport.
known_through: 2025-12-17
inputs:
  NMPCDunkirkCosts[Y]:
    unit: USD
    missing: zero
    usual: { min: 0, max: 500_000_000 }
    about: The year's whole cost of the 2012 and 2013 Dunkirk agreements and their extension, before the deduction
  NMPCOtherSupport[Y]: { unit: USD, missing: zero, usual: { min: 0 }, about: The year's cost of other support agreements that FERC has accepted }
versions:
  - effective: 2012-07-12
    source: FERC dockets ER14-543 and ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the day of the first Dunkirk agreement.
    parameters:
      NMPCDunkirkTotalDeduction: { value: 35_000_000 USD, about: The part of all Dunkirk costs that is not recovered, cites: "14.1.9.1.68" }
      NMPCDunkirkFirstYear: { value: 2012, about: The year of the first agreement, cites: "14.1.9.1.68" }
      NMPCDunkirkLastYear: { value: 2015, about: The year with which the extension ends, cites: "14.1.9.1.68" }
    formulas:
      NMPCEarlierDunkirkCosts[Y]:
        formula: sum(NMPCDunkirkCosts[y] for y in year(NMPCDunkirkFirstYear) .. Y-1)
        about: The Dunkirk costs of all earlier years
        cites: "14.1.9.1.68"
      NMPCDunkirkDeduction[Y]:
        formula: >
          min(NMPCEarlierDunkirkCosts[Y] + NMPCDunkirkCosts[Y], NMPCDunkirkTotalDeduction)
          - min(NMPCEarlierDunkirkCosts[Y], NMPCDunkirkTotalDeduction)
        kind: flow
        about: The year's part of the deduction
        cites: "14.1.9.1.68"
        reading: >
          The deduction is made once over all the years, and from Dunkirk's costs alone. The text does not share it
          among the years, so the earliest costs bear it. Data may supply another schedule, for every year.
      NMPCSupportPayments[Y]:
        formula: NMPCOtherSupport[Y] + NMPCDunkirkCosts[Y] - NMPCDunkirkDeduction[Y]
        output: true
        about: Transmission Support Payments
        cites: "14.1.9.1.68"
    checks:
      NMPCDunkirkHistoryIsWhole[Y]:
        require: >
          NMPCDunkirkCosts[Y] == 0 or given(NMPCEarlierDunkirkCosts[Y]) or given(NMPCDunkirkDeduction[Y])
          or count(not given(NMPCDunkirkCosts[y])
                   for y in year(NMPCDunkirkFirstYear) .. Y-1 where y <= NMPCDunkirkLastYear)
             == 0
        message: >-
          NMPCDunkirkCosts is missing for an earlier year, which may have borne the deduction; give every year from the
          first agreement, with 0 for a year without costs
      NMPCDunkirkCostsAreInTerm[Y]:
        require: NMPCDunkirkCosts[Y] == 0 or Y <= NMPCDunkirkLastYear
        severity: warning
        message: NMPCDunkirkCosts is given for a year after the agreements ended; give another agreement's cost as NMPCOtherSupport
