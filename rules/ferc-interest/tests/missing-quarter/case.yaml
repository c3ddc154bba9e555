about: A made-up amount. A rate is never carried over from another quarter.
period: 2025-07
eval: Interest
error: Rate for quarter 2025-Q2
