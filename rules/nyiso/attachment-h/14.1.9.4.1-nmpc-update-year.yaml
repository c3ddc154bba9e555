section: "14.1.9.4.1"
title: NMPC's Update Year
about: An annual update sets NMPC's RR, CCC and BU from July 1 to the next June 30.
reading: A month takes the update of the year that it was six months earlier.
known_through: 2025-12-17
versions:
  - effective: 2025-01-01
    source: FERC docket ER25-398
    formulas:
      NMPCMonthRR[M]:
        formula: NMPCRR[year(M-6)] + NMPCCorrections[year(M-6)]
        kind: level
        about: The annual revenue requirement in force in the month, with corrections
        cites: "14.1.9.1.67, 14.1.9.4.4"
      NMPCMonthCCC[M]:
        formula: NMPCCCC[year(M-6)]
        kind: level
        about: The annual control center costs in force in the month
        cites: "14.1.9.1.67"
      NMPCMonthBU[M]:
        formula: NMPCBU[year(M-6)]
        kind: level
        about: The annual billing units in force in the month
        cites: "14.1.9.1.67"
    checks:
      NMPCAdjustmentsAreWithinRR[M]:
        require: >
          not (given(NMPCHistoricalRR[year(M-6)]) and given(NMPCForecastRR[year(M-6)]) and given(NMPCTrueUp[year(M-6)]))
          or max(abs(NMPCForecastRR[year(M-6)]), abs(NMPCTrueUp[year(M-6)])) < NMPCHistoricalRR[year(M-6)]
        severity: warning
        message: >-
          NMPCForecastRR or NMPCTrueUp is as large as NMPCHistoricalRR, to which both are added; give only what each adds,
          in dollars
      NMPCSupportIsWithinForecast[M]:
        require: >
          NMPCForecastSupport[year(M-6)] == 0 or not given(NMPCForecastRR[year(M-6)])
          or NMPCForecastSupport[year(M-6)] <= abs(NMPCForecastRR[year(M-6)])
        severity: warning
        message: NMPCForecastSupport is more than NMPCForecastRR, which includes it; give both in dollars
