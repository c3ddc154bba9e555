about: FERC's published factors for February to June 2025, from its rates of 8.04% and 7.55%.
period: 2025-02-01..2025-06-30
eval: NMPCInterestFactor
