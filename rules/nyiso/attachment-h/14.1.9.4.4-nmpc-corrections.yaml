section: "14.1.9.4.4"
title: Corrections to NMPC's data inputs
about: An error found in one Update Year is made good in the next, with interest, going back at most five years.
reading: >
  A correction is added to the next update's revenue requirement. It covers the Update Year in which the error was found
  and the five before it. Charges that were put right in mid-year have no shortfall, so they are not corrected twice.
known_through: 2025-12-17
inputs:
  NMPCUndercollection[e,M]: { unit: USD, missing: zero, about: What an error cost NMPC in a month's charges; negative if it collected too much }
  RefundInterestRate[Q]: { unit: ratio, min: 0, max: 100%, usual: { min: 1%, max: 25% }, about: The annual rate for the quarter under 18 CFR 35.19a }
versions:
  - effective: 2023-01-01
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the 2023 figures behind the update then in force.
    parameters:
      NMPCCorrectionYears: { value: 5, about: How many Update Years before its discovery an error is corrected, cites: "14.1.9.4.4.2" }
    formulas:
      NMPCCorrectionWithInterest[e,Y]:
        formula: >
          sum(NMPCUndercollection[e,m]
              * product(1 + RefundInterestRate[q] * (last_day(q) - max(last_day(m), last_day(q-1))) / 365
                        for q in quarter(m+1) .. quarter(month(Y, 6)))
              for m in month(Y - 1 - NMPCCorrectionYears, 7) .. month(Y, 6))
        about: What an error comes to on June 30, if it was found in the Update Year then ending
        cites: "14.1.9.4.4.1, 14.1.9.4.4.2"
        reading: >
          The regulation's text is not held. Interest is assumed to run from the end of each month to the start of the
          new Update Year, by day over 365, and to compound at the end of each calendar quarter.
      NMPCCorrections[Y]:
        formula: sum(NMPCCorrectionWithInterest[e,Y] for e where date(Y-1, 7, 1) <= e.discovered and e.discovered <= date(Y, 6, 30))
        about: All the corrections that enter the update
        cites: "14.1.9.4.4"
