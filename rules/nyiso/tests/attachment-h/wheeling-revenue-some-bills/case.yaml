about: Made-up data. Nothing says that January's bills are all there, so March's rate is Table 1's 8.1405, with a warning.
period: 2025-03
warnings: [none of their revenue is in this rate]
