section: "6.1.3"
title: NERC and NPCC charge
about: Shares the coming quarter's reliability dues by the withdrawals on the four-month true-up invoices.
known_through: 2012-01-01
inputs:
  NercNpccCosts[M]: { unit: USD, missing: zero, usual: { min: 0 }, about: "The coming quarter's dues, under the month in which they are billed" }
  TrueUpWithdrawalUnits[c,M]:
    unit: MWh
    missing: zero
    usual: { min: 0 }
    about: "Withdrawals on that month's true-up invoice, without exports and wheels through"
versions:
  - effective: 2010-01-01
    source: The text that the redline in FERC docket ER11-3949 strikes
    assumed: This is the earliest text held.
    formulas:
      TotalTrueUpUnits[M]:
        formula: sum(TrueUpWithdrawalUnits[c,M] for c)
        about: All customers' true-up withdrawals
        cites: "6.1.3.1"
      NercNpccCharge[c,M]:
        formula: NercNpccCosts[M] * TrueUpWithdrawalUnits[c,M] / TotalTrueUpUnits[M]
        about: A customer's part of the dues
        cites: "6.1.3.1"
        reading: It is billed once, in the billing period that holds the month's last day.
    lines:
      - section: "6.1.3.1"
        charge: NercNpccCharge
        recovers: NercNpccCosts[M]
