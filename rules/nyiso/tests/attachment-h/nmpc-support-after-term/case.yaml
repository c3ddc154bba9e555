about: Made-up costs. The earlier years bore 34 million of the deduction, so a late bill of 3 million bears the last one.
period: 2016
eval: NMPCSupportPayments
warnings: [after the agreements ended]
