section: "14.1.9.2"
title: NMPC's annual update
about: NMPC's RR from its three parts, and the terms on which the forecast and the true-up rest.
reading: >
  Y is the year in which an Update Year begins, on July 1. Attachment 1 is not held, so the three parts of RR are
  inputs, as are CCC and BU.
known_through: 2025-12-17
inputs:
  NMPCHistoricalRR[Y]:
    unit: USD
    min: 0
    usual: { min: 10_000_000, max: 5_000_000_000 }
    about: The update's Historical Transmission Revenue Requirement
  NMPCForecastRR[Y]: { unit: USD, about: The update's Forecasted Transmission Revenue Requirement }
  NMPCForecastSupport[Y]:
    unit: USD
    missing: zero
    usual: { min: 0 }
    about: Any impact of Transmission Support Payments that is still in that forecast
  NMPCTrueUp[Y]: { unit: USD, about: The update's Annual True-Up }
  NMPCCCC[Y]: { unit: USD, min: 0, usual: { max: 300_000_000 }, about: "The update's scheduling, system control and dispatch costs" }
  NMPCBU[Y]:
    unit: MWh
    missing: zero
    min: 0
    usual: { min: 1_000_000, max: 300_000_000 }
    about: The update's billing units; without them NMPC has no rate
  NMPCFirstQuarterAdditions[Y]: { unit: USD, usual: { min: 0 }, about: Transmission plant actually added from January to March }
  NMPCForecastInvestment[Y]: { unit: USD, usual: { min: 0 }, about: The transmission investment forecast for the whole calendar year }
versions:
  - effective: 2023-01-01
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the 2023 figures behind the update then in force.
    formulas:
      NMPCForecastAdditions[Y]:
        formula: NMPCFirstQuarterAdditions[Y] + (NMPCForecastInvestment[Y] - NMPCFirstQuarterAdditions[Y]) / 2
        output: true
        about: Forecasted Transmission Plant Additions (FTPA)
        cites: "14.1.9.1.48"
        reading: The Forecast Period is the calendar year Y. Only what is left after the first quarter is halved.
      NMPCRR[Y]:
        formula: NMPCHistoricalRR[Y] + (NMPCForecastRR[Y] - NMPCForecastSupport[Y]) + NMPCTrueUp[Y]
        about: The update's revenue requirement
        cites: "14.1.9.2"
      NMPCPriorYearRR[Y]:
        formula: NMPCRR[Y-1] - NMPCTrueUp[Y-1]
        about: The Prior Year Transmission Revenue Requirement
        cites: "14.1.9.1.53"
        reading: The prior calendar year's figures are those of the update that was made in it.
      NMPCPriorYearUnitRate[Y]:
        formula: (NMPCPriorYearRR[Y] + NMPCCCC[Y-1]) / NMPCBU[Y-1]
        output: true
        about: The Prior Year Unit Rate
        cites: "14.1.9.1.56"
        reading: The whole sum is divided by the billing units. It is not a posted rate, so it is not rounded.
    checks:
      NMPCQuarterIsWithinForecast[Y]:
        require: >
          not (given(NMPCForecastInvestment[Y]) and given(NMPCFirstQuarterAdditions[Y]))
          or NMPCFirstQuarterAdditions[Y] <= NMPCForecastInvestment[Y]
        severity: warning
        message: >-
          NMPCFirstQuarterAdditions is more than NMPCForecastInvestment, which includes it; give each in dollars, for the
          same year
