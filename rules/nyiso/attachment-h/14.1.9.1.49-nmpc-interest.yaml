section: "14.1.9.1.49"
title: Interest on NMPC's refunds and surcharges
about: The monthly factors of FERC's interest method, 18 CFR 35.19a.
reading: The regulation's text is not held. The method is the one behind the factors that FERC publishes.
known_through: 2025-12-17
inputs:
  RefundInterestRate[Q]: { unit: ratio, min: 0, max: 100%, usual: { min: 1%, max: 25% }, about: The annual rate for the quarter under 18 CFR 35.19a }
versions:
  - effective: 2017-07-01
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the first month that the 2023 update can correct.
    formulas:
      NMPCInterestFactor[M]:
        formula: round(RefundInterestRate[Q] * days(M) / days(Y), 4)
        kind: level
        min: 0
        max: 10%
        usual: { max: 2.2% }
        about: The interest that a dollar bears in the whole month
        cites: "14.1.9.1.49"
        reading: A month has its share of the annual rate by days, of 366 in a leap year. The factor is rounded to four places.
