section: LIPA.2.2
title: The equity in LIPA's cost of capital
about: LIPA's WACC borrows its equity share and its cost of equity from New York's major investor-owned electric utilities.
reading: >
  Each average is a plain one, since the text names no weights. Figures go under the year of the accounts, and are those
  that the Public Service Commission had approved for that year.
inputs:
  ApprovedEquityShare[o,Y]: { unit: ratio, min: 0, max: 100%, usual: { min: 20%, max: 80% }, about: Equity's share in a utility's approved capital structure }
  ApprovedCostOfEquity[o,Y]: { unit: ratio, min: 0, max: 100%, usual: { min: 0.5%, max: 20% }, about: A utility's approved cost of equity }
versions:
  - effective: 2025-01-01
    source: LIPA Board of Trustees, resolution of 2025-12-17
    assumed: The method starts with the 2026 update. It is carried back to the Rate Year behind that update.
    formulas:
      LIPAMajorUtility[o,Y]:
        formula: o not in ["LIPA", "NYPA"]
        about: Whether a utility enters the averages
        cites: LIPA 2.2
        reading: The text names no utilities. They are taken to be the six investor-owned ones in Table 1; data may say otherwise.
      LIPAEquityShare[Y]:
        formula: avg(ApprovedEquityShare[o,Y] for o where LIPAMajorUtility[o,Y])
        min: 0
        max: 100%
        usual: { min: 20%, max: 80% }
        about: Equity's share of capital, averaged over those utilities
        cites: LIPA 2.2
        reading: >
          A ratio of debt to equity is read as a pair of shares, such as 52 to 48. So the shares are averaged, not the
          quotients.
      LIPACostOfEquity[Y]:
        formula: avg(ApprovedCostOfEquity[o,Y] for o where LIPAMajorUtility[o,Y])
        min: 0
        max: 100%
        usual: { min: 0.5%, max: 20% }
        about: The cost of equity, averaged over the same utilities
        cites: LIPA 2.2
