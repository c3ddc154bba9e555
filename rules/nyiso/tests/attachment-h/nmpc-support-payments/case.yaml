about: >
  Made-up costs, worked out in exact fractions. All of 2012's Dunkirk costs go to the 35 million, and 2013 bears the
  other 22,999,999.75. Later years, and other agreements, bear none of it.
period: 2012-01-01..2016-12-31
eval: [NMPCDunkirkDeduction, NMPCSupportPayments]
