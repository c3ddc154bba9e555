about: Made-up data. July belongs to the next Update Year, whose rate already holds the correction.
period: 2026
eval: NMPCCorrections
error: after that Update Year ended
