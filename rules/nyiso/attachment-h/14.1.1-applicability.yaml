section: "14.1.1"
title: Wholesale Transmission Service Charge
about: Bills each month's wheels through, exports and load at the rate of the owner that Tables 2 and 3 name.
reading: >
  The charge has quantities of its own, since Schedule 1's do not say where energy is delivered. Each owner is an item.
  NYPA's service is billed under 14.1.7.
known_through: 2025-12-17
versions:
  - effective: 2025-01-01
    source: FERC docket ER25-398
    formulas:
      CustomerTSC[c,o,M]:
        formula: if o == "NYSEG" and NYSEGOptOut[c,M] == 1 then OptOutTSC[M] else WholesaleTSC[o,M]
        unit: USD/MWh
        about: The rate that a customer pays to an owner
        cites: "14.1.1"
      CircuitTSC[c,o,k,M]:
        formula: if o != "NYPA" and CircuitPayee[k,o] == 1 then CustomerTSC[c,o,M] else 0
        about: That rate for the owner that a circuit pays, and zero for the others
        cites: "14.1.1"
      TSCWheelsCharge[c,o,k,M]:
        formula: BillableWheels[c,k,M] * CircuitTSC[c,o,k,M]
        about: The charge for wheels through that leave by a circuit
        cites: "14.1.1.1"
      TSCExportCharge[c,o,k,M]:
        formula: BillableExports[c,k,M] * CircuitTSC[c,o,k,M]
        about: The charge for exports over a circuit
        cites: "14.1.1.2"
      TSCLoadCharge[c,o,l,M]:
        formula: BillableLoad[c,l,M] * (if LoadPayee[l,o] == 1 then CustomerTSC[c,o,M] else 0)
        about: The charge for serving a load
        cites: "14.1.1.3"
    lines:
      - section: "14.1.1.1"
        title: Wholesale TSC, wheels through
        charge: TSCWheelsCharge
        item: owner
      - section: "14.1.1.2"
        title: Wholesale TSC, exports
        charge: TSCExportCharge
        item: owner
      - section: "14.1.1.3"
        title: Wholesale TSC, load
        charge: TSCLoadCharge
        item: owner
    checks:
      LoadRateIsNotNegative[c,o,l,M]:
        require: >
          TSCLoadCharge[c,o,l,M] == 0 or given(WholesaleTSC[o,M]) or (o == "NYSEG" and given(OptOutTSC[M]))
          or CustomerTSC[c,o,M] >= 0
        message: >-
          the credits come to more than a twelfth of RR and CCC, so the rate is negative; give credits in dollars, not
          cents, and by month. If the negative rate was posted, supply it as WholesaleTSC or OptOutTSC
      CircuitRateIsNotNegative[c,o,k,M]:
        require: >
          TSCExportCharge[c,o,k,M] + TSCWheelsCharge[c,o,k,M] == 0 or given(WholesaleTSC[o,M])
          or (o == "NYSEG" and given(OptOutTSC[M])) or CustomerTSC[c,o,M] >= 0
        message: >-
          the credits come to more than a twelfth of RR and CCC, so the rate is negative; give credits in dollars, not
          cents, and by month. If the negative rate was posted, supply it as WholesaleTSC or OptOutTSC
