about: A made-up amount. A bare 8.04 would be 804%.
period: 2025-07
eval: Interest
error: must be at most 100%
