about: >
  Made-up data, worked out hour by hour in exact fractions. Recovery starts on 6 March, and the first TCC payment after that
  is on 14 April. So March has its outage and no offset. April is offset by that payment, and by 408 of the auction's 4,344
  hours. May's figures are given for the whole month.
period: 2026-03-01..2026-05-31
only: "6.16"
