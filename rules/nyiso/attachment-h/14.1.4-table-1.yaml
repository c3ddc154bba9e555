section: "14.1.4"
title: Table 1, wholesale TSC calculation information
about: Each owner's revenue requirement, control center costs and billing units, and its rate before credits.
known_through: 2025-12-17
versions:
  - effective: 2025-01-01
    source: FERC docket ER25-398
    parameters:
      RR[o]:
        unit: USD
        about: The annual transmission revenue requirement
        cites: "14.1.4"
        values:
          CentralHudson: 15_326_852
          ConEd: 385_900_000
          LIPA: 203_109_469
          NYSEG: 90_149_075
          OR: 21_034_831
          RGE: 24_242_747
      CCC[o]:
        unit: USD
        about: The annual scheduling, system control and dispatch costs
        cites: "14.1.4"
        values:
          CentralHudson: 1_309_980
          ConEd: 21_000_000
          LIPA: 4_207_517
          NYSEG: 1_633_000
          OR: 942_579
          RGE: 583_577
      BU[o]:
        unit: MWh
        about: The annual billing units
        cites: "14.1.4"
        values:
          CentralHudson: 4_723_659
          ConEd: 49_984_628
          LIPA: 19_512_309
          NYSEG: 14_817_111
          OR: 3_595_947
          RGE: 6_967_556
    formulas:
      OwnerRR[o,M]:
        formula: if o == "NMPC" then NMPCMonthRR[M] else RR[o]
        kind: level
        about: The annual revenue requirement in force in the month
        cites: "14.1.4"
      OwnerCCC[o,M]:
        formula: if o == "NMPC" then NMPCMonthCCC[M] else CCC[o]
        kind: level
        about: The annual control center costs in force in the month
        cites: "14.1.4"
      OwnerBU[o,M]:
        formula: if o == "NMPC" then NMPCMonthBU[M] else BU[o]
        kind: level
        about: The annual billing units in force in the month
        cites: "14.1.4"
      BaseTSC[o,M]:
        formula: >
          if o == "NYPA" then undefined("Table 1 has no rate for NYPA, whose charge is in 14.1.7")
          else if o == "NMPC" and OwnerBU[o,M] == 0
          then undefined("the data has no NMPCBU for the Update Year; NMPC's rate comes from 14.1.9")
          else round((OwnerRR[o,M] + OwnerCCC[o,M]) / OwnerBU[o,M], 4)
        unit: USD/MWh
        output: true
        about: The rate before credits, which is Table 1's last column
        cites: "14.1.4"
        reading: Each of the six rates that the table prints is this quotient, rounded to four places.
