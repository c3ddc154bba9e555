section: "14.1.2.1"
title: Wholesale TSC formula
about: A month's rate is a twelfth of the owner's yearly costs, less its credits, over a twelfth of its billing units.
known_through: 2025-12-17
inputs:
  ECR[o,M]: { unit: USD, about: "The owner's share of Net Congestion Rents, by the month earned" }
  CRR[o,M]: { unit: USD, about: "Congestion payments and imputed revenue from grandfathered TCCs and rights, by the month earned" }
  WRExternal[o,M]:
    unit: USD
    missing: zero
    usual: { min: 0 }
    about: "TSC revenue from new exports and wheels through, by the month earned"
    cites: "14.1.2.1.2"
  WRGrandfathered[o,M]:
    unit: USD
    missing: zero
    usual: { min: 0 }
    about: "Revenue under grandfathered agreements, by the month earned"
    cites: "14.1.2.1.2"
versions:
  - effective: 2025-01-01
    source: FERC docket ER25-398
    formulas:
      WR[o,M]:
        formula: >
          if TSCBillsComplete[o,M-2] == 1 and WRExternal[o,M-2] == 0
          then BilledWRExternal[o,M-2] + WRGrandfathered[o,M-1]
          else WRExternal[o,M-2] + WRGrandfathered[o,M-1]
        unit: USD
        kind: flow
        usual: { min: 0 }
        about: The wheeling revenue that enters the month's rate
        cites: "14.1.2.1.2"
        reading: >
          Grandfathered revenue enters one month after it is earned. A WRExternal that the data gives is the ISO's own
          figure, so it is used even where the data holds the bills too.
      TSCCredits[o,M]:
        formula: SR[o,M-2] + ECR[o,M-2] + CRR[o,M-2] + WR[o,M] + Reserved[o,M-2]
        about: All the credits that enter the month's rate
        cites: "14.1.2.1, 14.1.2.1.3"
        reading: But for grandfathered wheeling revenue, a credit enters two months after it is earned.
      WholesaleTSC[o,M]:
        formula: >
          if o == "NYPA"
          then undefined("NYPA has no wholesale TSC; under 14.1.7 its loads are given by hour, as NYPALoad")
          else if o == "NMPC" and OwnerBU[o,M] == 0
          then undefined("the data has no NMPCBU for the Update Year; NMPC's rate comes from 14.1.9")
          else round((OwnerRR[o,M] / 12 + OwnerCCC[o,M] / 12 - TSCCredits[o,M]) / (OwnerBU[o,M] / 12), 4)
        usual: { min: 0, max: 100 }
        unit: USD/MWh
        about: The month's rate
        cites: "14.1.2.1"
        reading: The rate is rounded to four places, like those of Table 1, and bills use the rounded rate.
    checks:
      CreditsAreWithinCosts[o,M]:
        require: >
          o == "NYPA" or not given(ECR[o,M-2]) or given(WholesaleTSC[o,M]) or (o == "NMPC" and OwnerBU[o,M] == 0)
          or abs(TSCCredits[o,M]) <= (OwnerRR[o,M] + OwnerCCC[o,M]) / 12
        severity: warning
        message: >-
          the credits in this rate are larger than a twelfth of RR and CCC; give credits in dollars, not cents, and by
          month
      WRExternalHasNoGap[o,M]:
        require: >
          not given(ECR[o,M-2]) or given(WRExternal[o,M-2]) or TSCBillsComplete[o,M-2] == 1
          or not (WRExternal[o,M-3] != 0 and (WRExternal[o,M-1] != 0 or WRExternal[o,M-4] != 0))
        severity: warning
        message: >-
          WRExternal is given for nearby months but not for the one that enters this rate, two months before it, so it
          counts as zero; add that row, with 0 if nothing was earned
      HeldBillsAreAccountedFor[o,M]:
        require: >
          o == "NYPA" or M < 2025-03-01 or not given(ECR[o,M-2]) or given(WRExternal[o,M-2])
          or TSCBillsComplete[o,M-2] == 1 or given(WR[o,M]) or given(TSCCredits[o,M]) or given(WholesaleTSC[o,M])
          or ExternalEnergy[o,M-2] == 0
        severity: warning
        message: >-
          the data holds exports or wheels through that paid this owner two months before, but no WRExternal, so none of
          their revenue is in this rate; if it holds every customer's, give TSCBillsComplete as 1 for that month, and
          otherwise give WRExternal
        cites: "14.1.2.1.2"
      CompleteBillsAreHeld[o,M]:
        require: >
          TSCBillsComplete[o,M-2] == 0 or given(WRExternal[o,M-2]) or given(BilledWRExternal[o,M-2])
          or count(given(TSCExports[c,k,M-2]) or given(TSCWheels[c,k,M-2]) for c, k) > 0
        severity: warning
        message: >-
          TSCBillsComplete is 1 for the month two before this one, but the data has no TSCExports or TSCWheels in it, so
          their revenue counts as zero; add them, or a row of 0 if there were none
        cites: "14.1.2.1.2"
      ZeroAgreesWithBills[o,M]:
        require: >
          TSCBillsComplete[o,M-2] == 0 or not given(WRExternal[o,M-2]) or WRExternal[o,M-2] != 0
          or BilledWRExternal[o,M-2] == 0
        message: >-
          WRExternal is 0 for the month two before this one, but its bills are said to be complete and come to more; take
          out that 0, or that month's TSCBillsComplete
        cites: "14.1.2.1.2"
      BillsCompleteIsZeroOrOne[o,M]:
        require: TSCBillsComplete[o,M-2] == 0 or TSCBillsComplete[o,M-2] == 1
        message: TSCBillsComplete must be 0 or 1, in the month two before this one
      WRGrandfatheredHasNoGap[o,M]:
        require: >
          not given(ECR[o,M-2]) or given(WRGrandfathered[o,M-1])
          or not (WRGrandfathered[o,M-2] != 0 and (WRGrandfathered[o,M] != 0 or WRGrandfathered[o,M-3] != 0))
        severity: warning
        message: >-
          WRGrandfathered is given for nearby months but not for the one that enters this rate, the month before it, so it
          counts as zero; add that row, with 0 if nothing was earned
      Reserved1HasNoGap[o,M]:
        require: >
          not given(ECR[o,M-2]) or given(Reserved1[o,M-2])
          or not (Reserved1[o,M-3] != 0 and (Reserved1[o,M-1] != 0 or Reserved1[o,M-4] != 0))
        severity: warning
        message: >-
          Reserved1 is given for nearby months but not for the one that enters this rate, two months before it, so it
          counts as zero; add that row, with 0 if nothing was earned
      Reserved2HasNoGap[o,M]:
        require: >
          not given(ECR[o,M-2]) or given(Reserved2[o,M-2])
          or not (Reserved2[o,M-3] != 0 and (Reserved2[o,M-1] != 0 or Reserved2[o,M-4] != 0))
        severity: warning
        message: >-
          Reserved2 is given for nearby months but not for the one that enters this rate, two months before it, so it
          counts as zero; add that row, with 0 if nothing was earned
      SR1HasNoGap[o,M]:
        require: >
          not given(ECR[o,M-2]) or given(SR1[o,M-2]) or not (given(SR1[o,M-3]) and given(SR1[o,M-1])) or SR1[o,M-2] != 0
        severity: warning
        message: >-
          SR1 is given for nearby months but not for the one that enters this rate, two months before it, so it counts as
          zero; add that row, with 0 if nothing was earned
      SR2HasNoGap[o,M]:
        require: >
          not given(ECR[o,M-2]) or given(SR2[o,M-2])
          or not (given(SR2[o,M-3]) and (given(SR2[o,M-1]) or given(SR2[o,M-4]))) or SR2[o,M-2] != 0
        severity: warning
        message: >-
          SR2 is given for nearby months but not for the one that enters this rate, two months before it, so it counts as
          zero; add that row, with 0 if nothing was earned
      SR3HasNoGap[o,M]:
        require: >
          not given(ECR[o,M-2]) or given(SR3[o,M-2]) or not (given(SR3[o,M-3]) and given(SR3[o,M-1])) or SR3[o,M-2] != 0
        severity: warning
        message: >-
          SR3 is given for nearby months but not for the one that enters this rate, two months before it, so it counts as
          zero; add that row, with 0 if nothing was earned
      SR4HasNoGap[o,M]:
        require: >
          not given(ECR[o,M-2]) or given(SR4[o,M-2]) or not (given(SR4[o,M-3]) and given(SR4[o,M-1])) or SR4[o,M-2] != 0
        severity: warning
        message: >-
          SR4 is given for nearby months but not for the one that enters this rate, two months before it, so it counts as
          zero; add that row, with 0 if nothing was earned
      Reserved3HasNoGap[o,M]:
        require: >
          not given(ECR[o,M-2]) or given(Reserved3[o,M-2]) or not (given(Reserved3[o,M-3]) and given(Reserved3[o,M-1]))
          or Reserved3[o,M-2] != 0
        severity: warning
        message: >-
          Reserved3 is given for nearby months but not for the one that enters this rate, two months before it, so it
          counts as zero; add that row, with 0 if nothing was earned
      Reserved4HasNoGap[o,M]:
        require: >
          not given(ECR[o,M-2]) or given(Reserved4[o,M-2]) or not (given(Reserved4[o,M-3]) and given(Reserved4[o,M-1]))
          or Reserved4[o,M-2] != 0
        severity: warning
        message: >-
          Reserved4 is given for nearby months but not for the one that enters this rate, two months before it, so it
          counts as zero; add that row, with 0 if nothing was earned
