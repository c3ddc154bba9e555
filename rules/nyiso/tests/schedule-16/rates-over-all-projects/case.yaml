about: >
  Made-up data, worked out in exact fractions, on both sides of the renaming. In April, N.Y.C. is assigned 30/366 of
  210,000 + 337,500 + 500,000, from three sponsors' projects, over 730 MWh.
period: 2020-04-01..2020-05-31
eval: [ZoneFacilitiesCost, ZoneFacilitiesRate, SubzoneFacilitiesCost, SubzoneFacilitiesRate]
places: 6
