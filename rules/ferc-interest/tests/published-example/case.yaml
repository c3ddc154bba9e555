about: >
  ISO New England's published example, month by month: 100,000 for 15 days of August, then through November. The year
  is made up, and the annual rates are ones that give the published factors. A refund mirrors the charge.
period: 2025-08-01..2025-11-30
