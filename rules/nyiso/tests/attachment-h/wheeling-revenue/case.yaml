about: >
  Made-up data, worked out in exact fractions. Con Edison's January bills come to 562,793.75 after a discount, and bring its
  March rate to 7.9778. March's bills bring May's to 8.0782. NYSEG's January bills count without their tax, as
  185,143.19. For March it gives WRExternal, which is used in place of its bills.
period: 2025-01-01..2025-05-31
