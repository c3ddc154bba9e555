about: >
  Made-up data, worked out in a daily ledger of exact fractions. July's charges are paid on August 16, so 100,000 bears
  15/31 of 0.0066, then 0.0064, and compounds on September 30, as in ISO New England's published example. The refund
  mirrors it. November's charges are paid on January 14 and miss a quarter's end; 2024 has 366 days. June's are paid
  after the Update Year, and bear nothing.
period: 2024
eval: NMPCCorrectionWithInterest
places: 6
