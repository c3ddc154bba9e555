about: FERC's published rates and factors for February to June 2025.
period: 2025-02-01..2025-06-30
eval: Factor
