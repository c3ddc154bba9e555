section: "14.1.8.interconnections"
title: Discounts posted for a whole interconnection
about: Applies an owner's one posting to each of its circuits to a control area.
reading: >
  The text does not list the interconnections. Each is taken to be all of Table 2's circuits to one control area. A posting
  lowers only the rate of the owner that made it. A discount on fewer circuits is given for each, as TSCDiscount.
known_through: 2025-12-17
inputs:
  InterconnectionDiscount[o,b,h]:
    unit: USD/MWh
    missing: zero
    min: 0
    about: The amount off an owner's rate for all deliveries to a control area
    cites: "14.1.8"
versions:
  - effective: 2024-12-28
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the start of that week, for NYPA's weekly cap.
    parameters:
      InterconnectionArea[b]:
        unit: text
        about: The control area of Table 2 that an interconnection reaches
        cites: "14.1.8, Table 2"
        values: { PJM: PJM, NE: NE, OH: OH, HQ: HQ }
    formulas:
      AreaDiscount[o,k,h]:
        formula: sum(InterconnectionDiscount[o,b,h] for b where InterconnectionArea[b] == CircuitArea[k])
        about: What the owner posted for the interconnection that a circuit belongs to
        cites: "14.1.8"
      CircuitDiscount[o,k,h]:
        formula: if TSCDiscount[o,k,h] != 0 then TSCDiscount[o,k,h] else AreaDiscount[o,k,h]
        about: The amount off the owner's rate for deliveries over a circuit
        cites: "14.1.8"
        reading: A circuit's discount and its interconnection's are one posting, so they never add up, and must agree.
    checks:
      DiscountsAgree[o,k,h]:
        require: TSCDiscount[o,k,h] * AreaDiscount[o,k,h] == 0 or TSCDiscount[o,k,h] == AreaDiscount[o,k,h]
        message: >-
          TSCDiscount differs from the InterconnectionDiscount that covers this circuit, and all deliveries there must get
          the same; give only one of them
        cites: "14.1.8"
      OwnerReachesInterconnection[o,b,h]:
        require: >
          InterconnectionDiscount[o,b,h] == 0
          or sum(CircuitOwners[k,o] for k where CircuitArea[k] == InterconnectionArea[b]) > 0
        severity: warning
        message: Table 2 names this owner for no circuit to this control area, so its discount saves nothing
        cites: "14.1.8"
