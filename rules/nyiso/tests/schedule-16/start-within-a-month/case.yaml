about: >
  Made-up data, worked out hour by hour in exact fractions. Recovery starts on 6 March, so February has no bill and needs no
  AnnualRR. March bears 623 of the year's 8,760 hours, since the clocks go forward, and only its later outage and payment.
  A's load of 2 March shares in that. April is whole.
period: 2026-02-01..2026-04-30
only: "6.16"
