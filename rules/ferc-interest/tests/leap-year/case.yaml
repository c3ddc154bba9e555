about: Made-up amounts and rates, worked out day by day in exact fractions. Over 366 days, February's factor is 0.0067, not 0.0068.
period: 2024-04
eval: Interest
places: 2
