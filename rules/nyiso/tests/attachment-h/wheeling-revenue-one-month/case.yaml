about: Made-up data. May alone, billed weekly, is as in the longer run, though the customers behind its rate have no rows in May.
period: 2025-05
billing: weekly
data: ../wheeling-revenue/data
