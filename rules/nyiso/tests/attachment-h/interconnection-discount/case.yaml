about: >
  Made-up data, worked out in exact fractions. Con Edison posts $1.25 off to PJM for one day. A gets it on two circuits, once
  on the one that repeats it, but not the next day or to New England. B gets none on a PJM circuit that pays O&R. NYPA's
  $0.75 off to Ontario covers two of C's circuits, and not the one to Quebec.
period: 2025-01
warnings: [no circuit to this control area]
