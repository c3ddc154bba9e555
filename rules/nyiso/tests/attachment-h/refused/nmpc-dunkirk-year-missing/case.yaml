about: Made-up data. Without 2012 and 2013, the whole deduction would be taken again in 2014.
period: 2014
eval: NMPCSupportPayments
error: missing for an earlier year
