section: "6.1.2.4.1"
title: Budget charge, virtual transactions
about: A charge on each MWh of virtual transactions, at a rate that is stated for one year and reset for each later one.
known_through: 2012-01-01
inputs:
  VTCleared[c,P]: { unit: MWh, missing: zero, usual: { min: 0 }, about: Virtual transactions cleared }
versions:
  - effective: 2010-01-01
    source: FERC docket ER10-95
    parameters:
      VTStatedRate: { value: 0.065 USD/MWh, about: The rate for the restart year, cites: "6.1.2.4.1" }
      VTStatedRequirement: { value: 2_000_000 USD, about: The revenue that the stated rate was set to raise, cites: "6.1.2.4.1" }
    formulas:
      VTRate[Y]:
        formula: if Y <= RestartYear then VTStatedRate else VTCappedRate[Y]
        min: 0
        usual: { max: 1 }
        about: The year's rate
        cites: "6.1.2.4.1"
      VTCharge[c,P]:
        formula: VTRate[Y] * VTCleared[c,P]
        about: What a customer pays for its virtual transactions
        cites: "6.1.2.4.1"
    lines:
      - section: "6.1.2.4.1"
        charge: VTCharge
  - effective: 2012-01-01
    source: FERC docket ER12-89, 137 FERC ¶ 61,240
    parameters:
      VTStatedRate: 0.0871 USD/MWh
      VTStatedRequirement: 2_600_000 USD
