section: "14.1.9.4.4"
title: Corrections to NMPC's data inputs
about: An error found in one Update Year is made good in the next, with interest, going back at most five years.
reading: >
  A correction is added to the next update's revenue requirement. It covers the Update Year in which the error was found
  and the five before it. An error that is agreed within the Review Period changes the rest of that year's charges at
  once, and only the remainder goes forward. The data says what was billed in that way; the agreement is not tested.
known_through: 2025-12-17
inputs:
  NMPCUndercollection[e,M]:
    unit: USD
    missing: zero
    about: What an error cost NMPC in a month's charges, before any mid-year change; negative if it collected too much
  NMPCAlreadyBilled[e,M]:
    unit: USD
    missing: zero
    about: What a mid-year change for the error added to the month's charges; negative if it lowered them
    cites: "14.1.9.4.4.1"
  NMPCDaysToPayment[M]:
    unit: count
    kind: level
    missing: zero
    min: 0
    usual: { max: 120 }
    about: How many days after the month's last day its charges were paid
versions:
  - effective: 2023-01-01
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the 2023 figures behind the update then in force.
    parameters:
      NMPCCorrectionYears: { value: 5, about: How many Update Years before its discovery an error is corrected, cites: "14.1.9.4.4.2" }
    formulas:
      NMPCCorrectionWithInterest[e,Y]:
        formula: >
          sum((NMPCUndercollection[e,m] - NMPCAlreadyBilled[e,m])
              * product(1
                        + sum(NMPCInterestFactor[later]
                              * clamp(last_day(later) - last_day(m) - NMPCDaysToPayment[m], 0, days(later))
                              / days(later)
                              for later in max(m+1, month(first_day(q))) .. month(last_day(q)))
                        for q in quarter(m+1) .. quarter(month(Y, 6)))
              for m in month(Y-1 - NMPCCorrectionYears, 7) .. month(Y, 6))
        about: What is left of an error on June 30, with interest, if it was found in the Update Year then ending
        cites: "14.1.9.1.49, 14.1.9.4.4.1, 14.1.9.4.4.2"
        reading: >
          Interest runs from the day after a month's charges were paid through June 30. They count as paid on the month's
          last day, unless the data says otherwise. A part of a month bears its share of the factor by days, and interest
          joins the principal when a calendar quarter ends. What was already billed stops bearing interest once it is
          paid. The result is part of a revenue requirement, so it is not rounded.
      NMPCCorrections[Y]:
        formula: >
          sum(NMPCCorrectionWithInterest[e,Y]
              for e where date(Y-1, 7, 1) <= e.discovered and e.discovered <= date(Y, 6, 30))
        about: All the corrections that enter the update
        cites: "14.1.9.4.4"
    checks:
      NMPCBilledInYearOfDiscovery[e,Y]:
        require: >
          count(NMPCAlreadyBilled[e,m] != 0 and (m < month(e.discovered) or year(m-6) != year(month(e.discovered) - 6))
                for m in month(Y-2 - NMPCCorrectionYears, 7) .. month(Y, 12))
          == 0
        cites: "14.1.9.4.4.1"
        message: >-
          NMPCAlreadyBilled is given for a month before the error was discovered, or after that Update Year ended; give
          it under the months whose charges were changed, up to June
