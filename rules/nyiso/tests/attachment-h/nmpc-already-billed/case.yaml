about: >
  Made-up data, worked out in a daily ledger of exact fractions. One error costs 60,000 in every month and is billed
  from November, so only July to October go forward. The other took 90,000 too much in July, and 60,000 of it is given
  back in January and February; the rest goes forward, with interest on what was owed in each month.
period: 2026-07
eval: [NMPCCorrectionWithInterest, NMPCMonthRR]
places: 6
