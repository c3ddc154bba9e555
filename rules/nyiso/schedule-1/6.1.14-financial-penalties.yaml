section: "6.1.14"
title: Credit for financial penalties
about: Hands the penalties that the ISO collects to customers, by withdrawals.
known_through: 2012-01-01
inputs:
  PenaltyRevenue[n,P]: { unit: USD, missing: zero, usual: { min: 0 }, about: What one penalty brought in }
versions:
  - effective: 2010-01-01
    source: The text that the redline in FERC docket ER11-3949 strikes
    assumed: This is the earliest text held.
    formulas:
      PenaltyCredit[c,n,P]:
        formula: PenaltyRevenue[n,P] * WithdrawalUnits[c,P] / TotalWithdrawalUnits[P]
        about: A customer's part of one penalty
        cites: "6.1.14"
        reading: Each penalty is shared on its own, so each is an item on the statement.
    lines:
      - section: "6.1.14"
        credit: PenaltyCredit
        item: penalty
        recovers: PenaltyRevenue[n,P]
