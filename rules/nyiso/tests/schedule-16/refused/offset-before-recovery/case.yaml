about: Made-up data. A payment made before the charge began cannot start the offset.
period: 2026-03
only: "6.16"
error: offset_from is before recovery_from
