about: >
  Made-up quarter hours, on two cycles of four days. Both hold November 2, which has 25 hours, and the new prices of November 3.
  The dairy's highest reading is in Sunday's repeated hour, so it is not its demand. The laundry's cycle crosses a month's end.
  The amounts come from a separate calculation in exact fractions.
period: 2025-11
cycles: cycles.csv
