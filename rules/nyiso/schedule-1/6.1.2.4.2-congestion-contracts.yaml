section: "6.1.2.4.2"
title: Budget charge, transmission congestion contracts
about: A charge on each MWh of TCCs, at a rate that is stated for one year and reset for each later one.
known_through: 2012-01-01
inputs:
  TCCSettled[c,P]: { unit: MWh, missing: zero, usual: { min: 0 }, about: "TCCs settled, without those created before 2010" }
versions:
  - effective: 2010-01-01
    source: FERC docket ER10-95
    parameters:
      TCCStatedRate: { value: 0.020 USD/MWh, about: The rate for the restart year, cites: "6.1.2.4.2" }
      TCCStatedRequirement: { value: 6_700_000 USD, about: The revenue that the stated rate was set to raise, cites: "6.1.2.4.2" }
    formulas:
      TCCRate[Y]:
        formula: if Y <= RestartYear then TCCStatedRate else TCCCappedRate[Y]
        min: 0
        usual: { max: 1 }
        about: The year's rate
        cites: "6.1.2.4.2"
      TCCCharge[c,P]:
        formula: TCCRate[Y] * TCCSettled[c,P]
        about: What a customer pays for its TCCs
        cites: "6.1.2.4.2"
    lines:
      - section: "6.1.2.4.2"
        charge: TCCCharge
  - effective: 2012-01-01
    source: FERC docket ER12-89, 137 FERC ¶ 61,240
    parameters:
      TCCStatedRate: 0.0372 USD/MWh
      TCCStatedRequirement: 4_900_000 USD
