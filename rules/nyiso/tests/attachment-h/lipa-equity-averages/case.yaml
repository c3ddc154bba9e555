about: >
  Made-up figures, worked out in exact fractions. The 2026 update averages six utilities: an equity share of 289.5% / 6
  at a cost of 55.9% / 6, with debt at 4%. For 2027 the data leaves one out: 242% / 5 at 46.7% / 5, with debt at 4.1%.
period: 2026-01-01..2027-12-31
eval: LIPAWACC
places: 10
