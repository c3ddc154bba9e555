section: LIPA
title: LIPA's formula rate
about: >
  How LIPA works out its RR, CCC and BU for Table 1 of 14.1.4. Citations are to its Procedures for Calculating the
  Components of the Transmission Service Charge.
reading: >
  An update made in year Y uses the accounts of the Rate Year, which is the last completed one, Y-1. Inputs go under the
  year of the accounts. LIPA updates every second year, and the results reach Table 1 only through a filing, so no bill
  uses them. The 2025 resolution also adds CRR and SR1 to LIPA's method. They are monthly credits, which 14.1.2.1 already
  takes from every owner's rate, so no formula here changes.
inputs:
  LIPATransmissionPlant[Y]:
    unit: USD
    kind: level
    min: 0
    usual: { min: 50_000_000, max: 30_000_000_000 }
    about: "Net investment in all transmission plant, at the year's end"
  LIPAGeneratingStationPlant[Y]: { unit: USD, kind: level, min: 0, about: The part of that net plant which is in generating stations }
  LIPAInterconnectionPlant[Y]: { unit: USD, kind: level, min: 0, about: The part that connects power plants and storage paid for by retail customers }
  LIPAOffIslandPlant[Y]: { unit: USD, kind: level, min: 0, about: "The part that brings in off-island power (Neptune, Cross Sound, Y50)" }
  LIPAGeneralPlant[Y]: { unit: USD, kind: level, min: 0, about: Net investment in general plant }
  LIPATotalPlant[Y]: { unit: USD, kind: level, min: 0, usual: { min: 100_000_000, max: 100_000_000_000 }, about: Net investment in all plant }
  LIPAGrossTransmissionPlant[Y]:
    unit: USD
    kind: level
    min: 0
    usual: { min: 50_000_000, max: 30_000_000_000 }
    about: Gross investment in all transmission plant
  LIPAGrossGeneratingStationPlant[Y]: { unit: USD, kind: level, min: 0, about: The part of that gross plant which is in generating stations }
  LIPAGrossSupplyPlant[Y]: { unit: USD, kind: level, min: 0, about: The part of that gross plant which provides power to LIPA's system }
  LIPAGrossDistributionPlant[Y]:
    unit: USD
    kind: level
    min: 0
    usual: { min: 100_000_000, max: 100_000_000_000 }
    about: Gross investment in distribution plant
  LIPAMeterPlant[Y]: { unit: USD, kind: level, min: 0, about: The part of gross distribution plant that is meters }
  LIPACustomerPremisePlant[Y]: { unit: USD, kind: level, min: 0, about: The part of gross distribution plant that is on customers' premises }
  LIPAOMExpense[Y]: { unit: USD, min: 0, usual: { min: 1_000_000, max: 1_000_000_000 }, about: Transmission operation and maintenance expense }
  LIPAPlantAGExpense[Y]: { unit: USD, usual: { min: 0, max: 200_000_000 }, about: Administrative and general expense related to transmission plant }
  LIPALaborAGExpense[Y]: { unit: USD, usual: { min: 0, max: 200_000_000 }, about: Administrative and general expense related to transmission labor }
  LIPADepreciationExpense[Y]: { unit: USD, min: 0, usual: { min: 1_000_000, max: 1_000_000_000 }, about: Transmission depreciation expense }
  LIPAPILOT[Y]: { unit: USD, min: 0, usual: { min: 5_000_000, max: 5_000_000_000 }, about: Payments in lieu of property taxes }
  LIPACostOfDebt[Y]: { unit: ratio, min: 0, max: 100%, usual: { min: 0.5%, max: 20% }, about: LIPA's actual consolidated cost of debt }
  LIPADebtService[Y]:
    unit: USD
    min: 0
    usual: { min: 5_000_000, max: 5_000_000_000 }
    about: "The cost of debt service, short-term borrowing included"
  LIPACoverage[Y]: { unit: USD, usual: { min: 0, max: 5_000_000_000 }, about: Coverage on top of debt service }
  LIPAPrincipalPayments[Y]: { unit: USD, min: 0, about: Principal repaid }
  LIPATotalDebt[Y]:
    unit: USD
    kind: level
    min: 0
    usual: { min: 100_000_000, max: 100_000_000_000 }
    about: "Debt outstanding, with leases, software arrangements and short-term debt"
  LIPARevenueTaxRate[Y]:
    unit: ratio
    min: 0
    max: 100%
    usual: { max: 15% }
    about: "The rate of payments in lieu of revenue taxes, under the year of the update"
  LIPAGrandfatheredRevenue[Y]: { unit: USD, usual: { min: 0, max: 200_000_000 }, about: Net revenue from grandfathered transmission service (NGTR) }
  LIPASystemDispatchCosts[Y]: { unit: USD, min: 0, usual: { max: 100_000_000 }, about: The cost of system load dispatching }
  LIPAControlRoomCosts[Y]:
    unit: USD
    min: 0
    usual: { min: 100_000, max: 200_000_000 }
    about: The cost of the transmission and distribution control rooms
  LIPADistributionControlCosts[Y]: { unit: USD, min: 0, about: The part of that cost which is for local distribution }
  LIPAEnergyRequirements[Y]:
    unit: MWh
    min: 0
    usual: { min: 1_000_000, max: 200_000_000 }
    about: All energy injected into LIPA's transmission system (AR)
  LIPALossFactor[Y]: { unit: ratio, min: 0, max: 100%, usual: { max: 15% }, about: The estimated loss factor on the transmission system }
versions:
  - effective: 2003-10-01
    source: LIPA Board of Trustees, September 2003
    assumed: The texts give only the month of approval.
    about: This text is not held. It is the 2026 text with the changes that the 2025 resolution lists taken out.
    parameters:
      LIPAWorkingCapitalShare: { value: 12.5%, about: The part of a year's expense that is held as cash, cites: LIPA 2.2 }
    formulas:
      LIPANetPlant[Y]:
        formula: LIPATransmissionPlant[Y-1]
        about: Net Transmission Plant
        cites: LIPA 2.2
      LIPAAdjustedNetPlant[Y]:
        formula: LIPANetPlant[Y] - LIPAGeneratingStationPlant[Y-1]
        about: Adjusted Net Transmission Plant (T-NPI Adj)
        cites: LIPA 2.2
        reading: Only the adjusted figure leaves out the plant in generating stations.
      LIPAOMRate[Y]:
        formula: LIPAOMExpense[Y-1] / LIPANetPlant[Y]
        about: Fixed charge rate, part 1, operation and maintenance
        cites: LIPA 2.2
      LIPAAGRate[Y]:
        formula: (LIPAPlantAGExpense[Y-1] + LIPALaborAGExpense[Y-1]) / LIPANetPlant[Y]
        about: Fixed charge rate, part 2, administrative and general expense
        cites: LIPA 2.2
      LIPADepreciationRate[Y]:
        formula: LIPADepreciationExpense[Y-1] / LIPANetPlant[Y]
        about: Fixed charge rate, part 3, depreciation
        cites: LIPA 2.2
      LIPAAverageCostOfDebt[Y]:
        formula: (LIPACostOfDebt[Y-1] + LIPACostOfDebt[Y-2]) / 2
        about: The cost of debt over the Rate Year and the year before it
        cites: LIPA 2.2
      LIPAReturnRate[Y]:
        formula: LIPAAverageCostOfDebt[Y]
        about: Fixed charge rate, part 4, the return
        cites: LIPA 2.2
        reading: The return is the cost of debt, which is taken to be the same two-year average as in the 2026 text.
      LIPAGTP[Y]:
        formula: LIPAGrossTransmissionPlant[Y-1] - LIPAGrossGeneratingStationPlant[Y-1] - LIPAGrossSupplyPlant[Y-1]
        about: Gross transmission plant, for sharing the payments in lieu of taxes
        cites: LIPA 2.2, note 3
        reading: The 2025 resolution lists no change to this figure, so both versions have the same exclusions.
      LIPAAdjustedGDP[Y]:
        formula: LIPAGrossDistributionPlant[Y-1] - LIPAMeterPlant[Y-1] - LIPACustomerPremisePlant[Y-1]
        about: Gross distribution plant, for the same purpose
        cites: LIPA 2.2, note 4
      LIPAPILOTRate[Y]:
        formula: LIPAPILOT[Y-1] * LIPAGTP[Y] / (LIPAGTP[Y] + LIPAAdjustedGDP[Y]) / LIPANetPlant[Y]
        about: Fixed charge rate, part 5, payments in lieu of property taxes
        cites: LIPA 2.2
      LIPAGeneralPlantRate[Y]:
        formula: >
          LIPAGeneralPlant[Y-1] / LIPATotalPlant[Y-1] * (LIPAPILOTRate[Y] + LIPAReturnRate[Y] + LIPADepreciationRate[Y])
        about: Fixed charge rate, part 6, general plant
        cites: LIPA 2.2
      LIPAWorkingCapitalRate[Y]:
        formula: LIPAOMExpense[Y-1] * LIPAWorkingCapitalShare * LIPAReturnRate[Y] / LIPANetPlant[Y]
        about: Fixed charge rate, part 7, cash working capital
        cites: LIPA 2.2
        reading: The "transmission expense" is the operation and maintenance expense of part 1.
      LIPAFixedChargeRate[Y]:
        formula: >
          LIPAOMRate[Y] + LIPAAGRate[Y] + LIPADepreciationRate[Y] + LIPAReturnRate[Y] + LIPAPILOTRate[Y]
          + LIPAGeneralPlantRate[Y] + LIPAWorkingCapitalRate[Y]
        about: The yearly cost of each dollar of net plant (FCR)
        cites: LIPA 2.2
      LIPARevenueTaxFactor[Y]:
        formula: 1 / (1 - LIPARevenueTaxRate[Y])
        about: The gross-up for payments in lieu of revenue taxes (RTAX)
        cites: LIPA 2.2
        reading: The tax rate is the one that applies when the update is made, not the Rate Year's.
      LIPARR[Y]:
        formula: >
          LIPAAdjustedNetPlant[Y] * LIPAFixedChargeRate[Y] * LIPARevenueTaxFactor[Y] - LIPAGrandfatheredRevenue[Y-1]
        output: true
        about: The revenue requirement
        cites: LIPA 2.2
        reading: Agreements that have expired earn nothing, so dropping them from the credit changes the data and not the formula.
      LIPACCC[Y]:
        formula: LIPASystemDispatchCosts[Y-1] + (LIPAControlRoomCosts[Y-1] - LIPADistributionControlCosts[Y-1])
        output: true
        about: Scheduling, system control and dispatch costs
        cites: LIPA 2.3
        reading: >
          2.3 adds system dispatch to transmission dispatch. The control room costs of 2.2, less those for local
          distribution, are read as the second of the two.
      LIPALosses[Y]:
        formula: LIPAEnergyRequirements[Y-1] * LIPALossFactor[Y-1]
        about: Estimated losses (L)
        cites: LIPA 2.4
      LIPABU[Y]:
        formula: LIPAEnergyRequirements[Y-1] - LIPALosses[Y]
        output: true
        about: Billing units
        cites: LIPA 2.4
      LIPABaseTSC[Y]:
        formula: round((LIPARR[Y] + LIPACCC[Y]) / LIPABU[Y], 4)
        unit: USD/MWh
        output: true
        about: The rate before credits that a filing would put in Table 1
        cites: "14.1.4"
    checks:
      LIPAStationsAreWithinPlant[Y]:
        require: >
          not (given(LIPATransmissionPlant[Y-1]) and given(LIPAGeneratingStationPlant[Y-1]))
          or LIPAGeneratingStationPlant[Y-1] <= LIPATransmissionPlant[Y-1]
        message: >-
          LIPAGeneratingStationPlant is more than LIPATransmissionPlant, which includes it; give each in dollars, for the
          same year
      LIPAPlantIsWithinTotal[Y]:
        require: >
          not (given(LIPATotalPlant[Y-1]) and given(LIPATransmissionPlant[Y-1]) and given(LIPAGeneralPlant[Y-1]))
          or LIPATransmissionPlant[Y-1] + LIPAGeneralPlant[Y-1] <= LIPATotalPlant[Y-1]
        message: >-
          LIPATransmissionPlant and LIPAGeneralPlant together are more than LIPATotalPlant, which includes them; give each
          in dollars, for the same year
      LIPAGrossExclusionsAreWithinPlant[Y]:
        require: >
          not (given(LIPAGrossTransmissionPlant[Y-1]) and given(LIPAGrossGeneratingStationPlant[Y-1])
               and given(LIPAGrossSupplyPlant[Y-1]))
          or LIPAGrossGeneratingStationPlant[Y-1] + LIPAGrossSupplyPlant[Y-1] <= LIPAGrossTransmissionPlant[Y-1]
        message: >-
          LIPAGrossGeneratingStationPlant and LIPAGrossSupplyPlant together are more than LIPAGrossTransmissionPlant,
          which includes them; give each in dollars, for the same year
      LIPAMetersAreWithinDistribution[Y]:
        require: >
          not (given(LIPAGrossDistributionPlant[Y-1]) and given(LIPAMeterPlant[Y-1])
               and given(LIPACustomerPremisePlant[Y-1]))
          or LIPAMeterPlant[Y-1] + LIPACustomerPremisePlant[Y-1] <= LIPAGrossDistributionPlant[Y-1]
        message: >-
          LIPAMeterPlant and LIPACustomerPremisePlant together are more than LIPAGrossDistributionPlant, which includes
          them; give each in dollars, for the same year
      LIPADistributionIsWithinControlRooms[Y]:
        require: >
          not (given(LIPAControlRoomCosts[Y-1]) and given(LIPADistributionControlCosts[Y-1]))
          or LIPADistributionControlCosts[Y-1] <= LIPAControlRoomCosts[Y-1]
        message: >-
          LIPADistributionControlCosts is more than LIPAControlRoomCosts, which includes it; give each in dollars, for the
          same year
      LIPANetPlantIsWithinGross[Y]:
        require: >
          not (given(LIPAGrossTransmissionPlant[Y-1]) and given(LIPATransmissionPlant[Y-1]))
          or LIPATransmissionPlant[Y-1] <= LIPAGrossTransmissionPlant[Y-1]
        severity: warning
        message: >-
          LIPATransmissionPlant is more than LIPAGrossTransmissionPlant, which includes it; give each in dollars, for the
          same year
      LIPANetStationsAreWithinGross[Y]:
        require: >
          not (given(LIPAGrossGeneratingStationPlant[Y-1]) and given(LIPAGeneratingStationPlant[Y-1]))
          or LIPAGeneratingStationPlant[Y-1] <= LIPAGrossGeneratingStationPlant[Y-1]
        severity: warning
        message: >-
          LIPAGeneratingStationPlant is more than LIPAGrossGeneratingStationPlant, which includes it; give each in
          dollars, for the same year
      LIPARRIsPositive[Y]:
        require: not given(LIPAGrandfatheredRevenue[Y-1]) or LIPARR[Y] > 0
        severity: warning
        message: LIPAGrandfatheredRevenue takes up the whole revenue requirement; give it in dollars, not cents
  - effective: 2026-01-01
    source: LIPA Board of Trustees, resolution of 2025-12-17
    about: The return moves from the cost of debt to WACC, and net plant leaves out interconnection and off-island assets.
    parameters:
      LIPAReturnCollar: { value: 0.50%, about: How far the return may stand from debt service plus coverage, cites: LIPA 2.2 }
    formulas:
      LIPANetPlant[Y]:
        formula: LIPATransmissionPlant[Y-1] - LIPAInterconnectionPlant[Y-1] - LIPAOffIslandPlant[Y-1]
        reading: The two exclusions apply to net plant, and through it to the adjusted figure.
      LIPAWACC[Y]:
        formula: LIPAEquityShare[Y-1] * LIPACostOfEquity[Y-1] + (1 - LIPAEquityShare[Y-1]) * LIPAAverageCostOfDebt[Y]
        about: The weighted average cost of capital
        cites: LIPA 2.2
      LIPADebtServiceRate[Y]:
        formula: (LIPADebtService[Y-1] + LIPACoverage[Y-1] - LIPAPrincipalPayments[Y-1]) / LIPATotalDebt[Y-1]
        about: The Cost of Debt Service Plus Coverage
        cites: LIPA 2.2, note 2
      LIPAReturnRate[Y]:
        formula: >
          clamp(LIPAWACC[Y], LIPADebtServiceRate[Y] - LIPAReturnCollar, LIPADebtServiceRate[Y] + LIPAReturnCollar)
        reading: The return is WACC. The 0.50% that bounds it is half a percentage point either way, not a proportion.
    checks:
      LIPAExclusionsAreWithinPlant[Y]:
        require: >
          not (given(LIPATransmissionPlant[Y-1]) and given(LIPAGeneratingStationPlant[Y-1])
               and given(LIPAInterconnectionPlant[Y-1]) and given(LIPAOffIslandPlant[Y-1]))
          or LIPAGeneratingStationPlant[Y-1] + LIPAInterconnectionPlant[Y-1] + LIPAOffIslandPlant[Y-1]
             <= LIPATransmissionPlant[Y-1]
        message: >-
          LIPAGeneratingStationPlant, LIPAInterconnectionPlant and LIPAOffIslandPlant together are more than
          LIPATransmissionPlant, which includes them; give each in dollars, for the same year
      LIPAPrincipalIsWithinDebtService[Y]:
        require: >
          not (given(LIPADebtService[Y-1]) and given(LIPAPrincipalPayments[Y-1]))
          or LIPAPrincipalPayments[Y-1] <= LIPADebtService[Y-1]
        severity: warning
        message: >-
          LIPAPrincipalPayments is more than LIPADebtService, which includes it; give each in dollars, for the same year
