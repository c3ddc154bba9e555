format: 1
strict: true
name: The 2011 study behind NYISO's 72/28 split
about: Black & Veatch's two scenarios for sharing the ISO's budget, as filed in FERC docket ER12-89. Nothing is billed.
time_zone: America/New_York
currency: USD
party: group
dimensions:
  group: { index: g, about: Who causes the cost, members: [Load, Supply, NonPhysical] }
  scenario: { index: s, about: "A way of assigning shared services, or the point between the two", members: [Scenario1, Scenario2, Midpoint] }
