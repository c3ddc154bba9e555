about: Made-up data, worked out hour by hour in exact fractions. With no offset_from, the auction counts from 6 March too.
period: 2026-03
only: "6.16"
warnings: [has no offset_from]
