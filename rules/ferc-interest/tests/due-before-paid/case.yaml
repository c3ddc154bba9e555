about: A made-up amount, with its dates the wrong way round.
period: 2025-03
eval: Interest
error: due before it was paid
