about: >
  Made-up amounts at FERC's rates, worked out day by day in exact fractions. An amount paid on the last day of 2024 needs
  no rate for that year, and nor does one that is due on the day that it was paid.
period: 2026-09
eval: Interest
places: 2
