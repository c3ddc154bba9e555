about: >
  Made-up data. RR is 350 + 30 + 10 million. Plant additions are 40 + (240 - 40) / 2 million. The prior year's unit
  rate is (345 + 5 + 15) / 30. Of the corrections, February's 730,000 grows by 1.0068 x (1 + 0.0049 + 0.0051 + 0.0049),
  and June's 50,000 earns nothing. July 2019's refund compounds for 24 quarters. June 2019 is more than five Update
  Years back, and the error found on July 1 waits a year.
period: 2025
eval: [NMPCRR, NMPCForecastAdditions, NMPCPriorYearUnitRate, NMPCCorrections]
places: 6
