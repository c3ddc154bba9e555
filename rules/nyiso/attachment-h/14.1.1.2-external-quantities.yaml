section: "14.1.1.2"
title: Exports and wheels through that pay the TSC
about: What was scheduled, less what the ISO curtailed, unless it is exempt as a delivery to New England.
known_through: 2025-12-17
inputs:
  TSCExports[c,k,h]: { unit: MWh, missing: zero, min: 0, about: Exports scheduled over a circuit }
  TSCWheels[c,k,h]: { unit: MWh, missing: zero, min: 0, about: "Wheels through scheduled, under the circuit by which they leave" }
  CurtailedExports[c,k,h]: { unit: MWh, missing: zero, min: 0, about: The part of those exports that the ISO physically curtailed }
  CurtailedWheels[c,k,h]: { unit: MWh, missing: zero, min: 0, about: The part of those wheels through that the ISO physically curtailed }
  NewEnglandExempt[M]: { unit: ratio, about: "1 while the conditions of 2.7.2.1.4 are met, otherwise 0" }
versions:
  - effective: 2024-12-28
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the start of that week, for NYPA's weekly cap.
    formulas:
      CircuitIsCharged[k,M]:
        formula: >
          if CircuitArea[k] != "NE" or NewEnglandExempt[M] == 0 then 1
          else if NewEnglandExempt[M] == 1 then 0
          else undefined("NewEnglandExempt must be 0 or 1")
        about: 1 if deliveries over a circuit pay the TSC, and 0 if they are exempt
        cites: "14.1.1.2"
        reading: >
          Section 2.7.2.1.4 is not held, so the data says whether its conditions are met. Whatever leaves by a circuit to
          New England is taken to be bound there.
      BillableExports[c,k,h]:
        formula: (TSCExports[c,k,h] - CurtailedExports[c,k,h]) * CircuitIsCharged[k,M]
        about: Exports that pay the TSC
        cites: "14.1.1.2, 14.1.2.1.3"
      BillableWheels[c,k,h]:
        formula: (TSCWheels[c,k,h] - CurtailedWheels[c,k,h]) * CircuitIsCharged[k,M]
        about: Wheels through that pay the TSC
        cites: "14.1.1.1, 14.1.2.1.3"
    checks:
      CurtailedExportsWereScheduled[c,k,h]:
        require: TSCExports[c,k,h] - CurtailedExports[c,k,h] >= 0
        message: more exports are curtailed than were scheduled
      CurtailedWheelsWereScheduled[c,k,h]:
        require: TSCWheels[c,k,h] - CurtailedWheels[c,k,h] >= 0
        message: more wheels through are curtailed than were scheduled
      NoSchedulesBeforeTheirText[c,k,d]:
        require: TSCExports[c,k,d] + TSCWheels[c,k,d] == 0
        severity: warning
        message: the rates for exports and wheels through before 2025 are not held, so these are not billed
  - effective: 2025-01-01
    source: FERC docket ER25-398
    repeal: [NoSchedulesBeforeTheirText]
