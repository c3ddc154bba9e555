section: "14.1.9.1"
title: NMPC's allocation factors and defined totals
about: The definitions that are sums or ratios. Each is worked out for the calendar year of the accounts.
reading: >
  Attachment 1 turns these into the revenue requirement and is not held. So they are results in their own right, and
  what only Attachment 1 defines, such as transmission-related general plant, is an input.
known_through: 2025-12-17
inputs:
  NMPCTransmissionPlant[Y]: { unit: USD, kind: level, min: 0, about: Gross plant in accounts 350 to 359, cites: "14.1.9.1.42" }
  NMPCDistributionPlant[Y]: { unit: USD, kind: level, min: 0, about: Plant in accounts 360 to 374, cites: "14.1.9.1.15" }
  NMPCGeneralPlant[Y]: { unit: USD, kind: level, min: 0, about: Electric plant in accounts 389 to 399, cites: "14.1.9.1.18" }
  NMPCIntangiblePlant[Y]: { unit: USD, kind: level, min: 0, about: Electric plant in accounts 301 to 303, cites: "14.1.9.1.27" }
  NMPCCommonPlant[Y]: { unit: USD, kind: level, min: 0, about: Plant common to gas and electric service, cites: "14.1.9.1.11" }
  NMPCGasPlant[Y]: { unit: USD, kind: level, min: 0, about: "Gas plant, without common plant", cites: "14.1.9.1.39" }
  NMPCRelatedGeneralPlant[Y]: { unit: USD, kind: level, min: 0, about: Transmission Related Electric General Plant }
  NMPCRelatedCommonPlant[Y]: { unit: USD, kind: level, min: 0, about: Transmission Related Common Plant }
  NMPCRelatedIntangiblePlant[Y]: { unit: USD, kind: level, min: 0, about: Transmission Related Intangible Plant }
  NMPCRecordedAG[Y]: { unit: USD, usual: { min: 0 }, about: Expenses in accounts 920 to 935 }
  NMPCPensionAdjustment[Y]: { unit: USD, about: What the adjustment for deferred pension costs added to account 926 }
  NMPCActualPBOP[Y]: { unit: USD, about: Post-employment benefits other than pensions in account 926 }
  NMPCRecordedPrepayments[Y]: { unit: USD, kind: level, usual: { min: 0 }, about: The balance of account 165 }
  NMPCPrepaidIncomeTaxes[Y]: { unit: USD, kind: level, usual: { min: 0 }, about: The part of it that is state and federal income tax }
  NMPCDeferredTaxLiabilities[Y]: { unit: USD, kind: level, usual: { min: 0 }, about: The balances of accounts 281 to 283 }
  NMPCDeferredTaxCredits[Y]: { unit: USD, kind: level, usual: { min: 0 }, about: Deferred investment tax credits in account 255 }
  NMPCDeferredTaxAssets[Y]: { unit: USD, kind: level, usual: { min: 0 }, about: The balance of account 190 }
  NMPCStrandedCostTaxes[Y]: { unit: USD, kind: level, about: The deferred taxes in those balances that are for stranded generation costs }
  NMPCTransmissionReserve[Y]: { unit: USD, kind: level, usual: { min: 0 }, about: Transmission plant's depreciation reserve in account 108 }
  NMPCRelatedGeneralReserve[Y]: { unit: USD, kind: level, usual: { min: 0 }, about: Transmission Related General Plant Accumulated Depreciation }
  NMPCRelatedAmortization[Y]: { unit: USD, kind: level, usual: { min: 0 }, about: Transmission Related Amortization of Other Utility Plant }
  NMPCRelatedCommonReserve[Y]:
    unit: USD
    kind: level
    usual: { min: 0 }
    about: Common plant's accumulated depreciation associated with Gross Electric Plant
  NMPCRecordedOM[Y]: { unit: USD, usual: { min: 0 }, about: "Expenses in accounts 560 and 562 to 574, Transmission Support Payments included" }
  NMPCUnqualifiedSupport[Y]: { unit: USD, usual: { min: 0 }, about: The part paid for reliability support that is not a Transmission Support Payment }
  NMPCWholesaleMeters[Y]: { unit: count, kind: level, min: 0, about: The number of wholesale meters at ties of 23 kV or more }
  NMPCMeterCost[Y]: { unit: USD, kind: level, min: 0, about: The average cost of such a meter }
  NMPCMeterInstallationCost[Y]: { unit: USD, kind: level, min: 0, about: The average cost of installing one }
versions:
  - effective: 2023-01-01
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the 2023 figures behind the update then in force.
    parameters:
      NMPCElectricWagesFactor: { value: 0.835, about: The Electric Wages and Salaries Allocation Factor, cites: "14.1.9.1.1" }
      NMPCTransmissionWagesFactor: { value: 0.13, output: true, about: The Transmission Wages and Salaries Allocation Factor, cites: "14.1.9.1.3" }
      NMPCAcceptedPBOP: { value: 0 USD, about: The yearly post-employment benefits that FERC has accepted, cites: "14.1.9.1.5" }
    formulas:
      NMPCTotalElectricPlant[Y]:
        formula: NMPCTransmissionPlant[Y] + NMPCDistributionPlant[Y] + NMPCGeneralPlant[Y] + NMPCIntangiblePlant[Y]
        about: Total Electric Plant
        cites: "14.1.9.1.38"
      NMPCGrossElectricPlant[Y]:
        formula: NMPCTotalElectricPlant[Y] + NMPCCommonPlant[Y] * NMPCElectricWagesFactor
        about: Gross Electric Plant
        cites: "14.1.9.1.24"
      NMPCGrossPlant[Y]:
        formula: NMPCGasPlant[Y] + NMPCTotalElectricPlant[Y] + NMPCCommonPlant[Y]
        about: Gross Plant, gas and electric
        cites: "14.1.9.1.25"
      NMPCGrossTransmissionInvestment[Y]:
        formula: >
          NMPCTransmissionPlant[Y] + NMPCRelatedGeneralPlant[Y] + NMPCRelatedCommonPlant[Y]
          + NMPCRelatedIntangiblePlant[Y]
        about: Gross Transmission Investment
        cites: "14.1.9.1.26"
        reading: Transmission Plant in Service has no definition of its own, and is read as Transmission Plant.
      NMPCTransmissionPlantFactor[Y]:
        formula: NMPCGrossTransmissionInvestment[Y] / NMPCGrossElectricPlant[Y]
        output: true
        about: The Gross Transmission Plant Allocation Factor
        cites: "14.1.9.1.2"
      NMPCElectricPlantFactor[Y]:
        formula: NMPCGrossElectricPlant[Y] / NMPCGrossPlant[Y]
        output: true
        about: The Gross Electric Plant Allocation Factor
        cites: "14.1.9.1.4"
      NMPCAGExpense[Y]:
        formula: NMPCRecordedAG[Y] - NMPCPensionAdjustment[Y] - NMPCActualPBOP[Y] + NMPCAcceptedPBOP
        output: true
        about: Administrative and General Expense
        cites: "14.1.9.1.5"
      NMPCPrepayments[Y]:
        formula: NMPCRecordedPrepayments[Y] - NMPCPrepaidIncomeTaxes[Y]
        output: true
        about: Prepayments
        cites: "14.1.9.1.34"
      NMPCDeferredIncomeTaxes[Y]:
        formula: >
          NMPCDeferredTaxLiabilities[Y] + NMPCDeferredTaxCredits[Y] - NMPCDeferredTaxAssets[Y]
          - NMPCStrandedCostTaxes[Y]
        output: true
        about: Total Accumulated Deferred Income Taxes
        cites: "14.1.9.1.37"
      NMPCDepreciationReserve[Y]:
        formula: >
          NMPCTransmissionReserve[Y] + NMPCRelatedGeneralReserve[Y] + NMPCRelatedAmortization[Y]
          + NMPCRelatedCommonReserve[Y]
        output: true
        about: The Transmission Depreciation Reserve
        cites: "14.1.9.1.40"
      NMPCOMExpense[Y]:
        formula: NMPCRecordedOM[Y] - NMPCUnqualifiedSupport[Y]
        output: true
        about: Transmission Operation and Maintenance Expense
        cites: "14.1.9.1.41"
      NMPCMeteringInvestment[Y]:
        formula: NMPCWholesaleMeters[Y] * (NMPCMeterCost[Y] + NMPCMeterInstallationCost[Y])
        min: 0
        output: true
        about: Wholesale Metering Investment
        cites: "14.1.9.1.45"
        reading: Where the meters' actual cost is known, the data supplies this value.
    checks:
      NMPCRelatedGeneralIsWithinPlant[Y]:
        require: >
          not (given(NMPCGeneralPlant[Y]) and given(NMPCRelatedGeneralPlant[Y]))
          or NMPCRelatedGeneralPlant[Y] <= NMPCGeneralPlant[Y]
        message: >-
          NMPCRelatedGeneralPlant is more than NMPCGeneralPlant, which includes it; give each in dollars, for the same
          year
      NMPCRelatedCommonIsWithinPlant[Y]:
        require: >
          not (given(NMPCCommonPlant[Y]) and given(NMPCRelatedCommonPlant[Y]))
          or NMPCRelatedCommonPlant[Y] <= NMPCCommonPlant[Y]
        message: >-
          NMPCRelatedCommonPlant is more than NMPCCommonPlant, which includes it; give each in dollars, for the same year
      NMPCRelatedIntangibleIsWithinPlant[Y]:
        require: >
          not (given(NMPCIntangiblePlant[Y]) and given(NMPCRelatedIntangiblePlant[Y]))
          or NMPCRelatedIntangiblePlant[Y] <= NMPCIntangiblePlant[Y]
        message: >-
          NMPCRelatedIntangiblePlant is more than NMPCIntangiblePlant, which includes it; give each in dollars, for the
          same year
      NMPCTaxesAreWithinPrepayments[Y]:
        require: >
          not (given(NMPCRecordedPrepayments[Y]) and given(NMPCPrepaidIncomeTaxes[Y]))
          or NMPCPrepaidIncomeTaxes[Y] <= NMPCRecordedPrepayments[Y]
        message: >-
          NMPCPrepaidIncomeTaxes is more than NMPCRecordedPrepayments, which includes it; give each in dollars, for the
          same year
      NMPCSupportIsWithinOM[Y]:
        require: >
          not (given(NMPCRecordedOM[Y]) and given(NMPCUnqualifiedSupport[Y]))
          or NMPCUnqualifiedSupport[Y] <= NMPCRecordedOM[Y]
        message: >-
          NMPCUnqualifiedSupport is more than NMPCRecordedOM, which includes it; give each in dollars, for the same year
      NMPCBenefitsAreWithinAG[Y]:
        require: >
          not (given(NMPCRecordedAG[Y]) and given(NMPCPensionAdjustment[Y]) and given(NMPCActualPBOP[Y]))
          or NMPCPensionAdjustment[Y] + NMPCActualPBOP[Y] <= NMPCRecordedAG[Y]
        severity: warning
        message: >-
          NMPCPensionAdjustment and NMPCActualPBOP together are more than NMPCRecordedAG, which includes them; give each
          in dollars, for the same year
      NMPCStrandedTaxesAreWithinLiabilities[Y]:
        require: >
          not (given(NMPCDeferredTaxLiabilities[Y]) and given(NMPCStrandedCostTaxes[Y]))
          or NMPCStrandedCostTaxes[Y] <= NMPCDeferredTaxLiabilities[Y]
        severity: warning
        message: >-
          NMPCStrandedCostTaxes is more than NMPCDeferredTaxLiabilities, which includes it; give each in dollars, for the
          same year
      NMPCReserveIsWithinPlant[Y]:
        require: >
          not (given(NMPCTransmissionPlant[Y]) and given(NMPCTransmissionReserve[Y]))
          or NMPCTransmissionReserve[Y] <= NMPCTransmissionPlant[Y]
        severity: warning
        message: NMPCTransmissionReserve is more than the plant that it depreciates; give both in dollars
