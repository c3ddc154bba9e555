section: "14.1.1.3"
title: Load that pays the TSC
about: Load served, less the three kinds of exempt service and what the ISO curtailed.
known_through: 2025-12-17
inputs:
  TSCLoad[c,l,M]: { unit: MWh, missing: zero, min: 0, about: "Service scheduled to a load, its exempt and curtailed parts included" }
  BundledRetailLoad[c,l,M]: { unit: MWh, missing: zero, min: 0, about: The part that is an owner's own bundled retail service, cites: "14.1.1.3.1" }
  ExistingAgreementLoad[c,l,M]:
    unit: MWh
    missing: zero
    min: 0
    about: The part that an Existing Transmission Agreement exempts
    cites: "14.1.1.3.2"
  RetailTariffLoad[c,l,M]: { unit: MWh, missing: zero, min: 0, about: The part that pays a retail tariff's charges instead, cites: "14.1.1.3.3" }
  CurtailedLoad[c,l,M]: { unit: MWh, missing: zero, min: 0, about: The part that the ISO physically curtailed, cites: "14.1.2.1.3" }
versions:
  - effective: 2021-11-01
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the first of the Long Island Municipals' rates.
    formulas:
      BillableLoad[c,l,M]:
        formula: >
          TSCLoad[c,l,M] - BundledRetailLoad[c,l,M] - ExistingAgreementLoad[c,l,M] - RetailTariffLoad[c,l,M]
          - CurtailedLoad[c,l,M]
        about: Load that pays the TSC
        cites: "14.1.1.3"
    checks:
      ExemptLoadWasScheduled[c,l,M]:
        require: BillableLoad[c,l,M] >= 0
        message: more load is exempt or curtailed than was scheduled
      AlcoaIsNotLoad[c,l,M]:
        require: BillableLoad[c,l,M] == 0 or l != "Alcoa"
        message: >-
          Table 3 puts Alcoa outside the control area, so it is not load; give its energy as TSCExports, under the circuit
          that serves it
