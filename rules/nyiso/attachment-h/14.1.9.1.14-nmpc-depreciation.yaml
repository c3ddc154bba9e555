section: "14.1.9.1.14"
title: NMPC's depreciation rates
about: The stated yearly rate for each plant account, and the expense that follows from it.
known_through: 2025-12-17
inputs:
  NMPCDepreciablePlant[g,a,Y]: { unit: USD, kind: level, missing: zero, min: 0, about: "An account's depreciable balance, averaged over the year" }
versions:
  - effective: 2023-01-01
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the 2023 figures behind the update then in force.
    parameters:
      NMPCDepreciationRate[g,a]:
        about: The yearly rate, by class of plant and FERC account
        cites: "14.1.9.1.14"
        reading: The table's figures are percentages.
        values:
          Transmission:
            "350": 1.32%
            "352": 2.42%
            "353": 2.53%
            "353.55": 4.20%
            "354": 1.80%
            "355": 2.23%
            "356": 1.69%
            "357": 1.24%
            "358": 1.59%
            "359": 1.33%
          ElectricGeneral:
            "390": 2.51%
            "391.01": 4.55%
            "391.20": 20.00%
            "392.22": 3.33%
            "394": 4.55%
            "395": 4.55%
            "396": 4.55%
            "397.01": 4.55%
            "397.02": 12.50%
            "397.50": 4.55%
            "397.60": 4.55%
            "398.01": 4.55%
          CommonGeneral:
            "390": 2.57%
            "391.10": 4.55%
            "391.21": 20.00%
            "392.21": 7.50%
            "393": 4.55%
            "394": 4.55%
            "395": 4.55%
            "396": 4.55%
            "397.10": 4.55%
            "397.20": 12.50%
            "397.30": 4.55%
            "398": 4.55%
            "398.10": 4.55%
          LargeMeters:
            "370.30": 5.05%
            "370.35": 5.05%
          Intangible:
            "302": 2.38%
            "303": 14.29%
    formulas:
      NMPCDepreciationExpense[g,Y]:
        formula: sum(NMPCDepreciablePlant[g,a,Y] * NMPCDepreciationRate[g,a] for a)
        output: true
        about: The year's depreciation of a class of plant
        cites: "14.1.9.1.14"
