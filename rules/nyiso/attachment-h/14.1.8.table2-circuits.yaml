section: "14.1.8.table2"
title: Table 2, the TSC that applies to each circuit
about: Which owner is paid for exports and wheels through over each circuit, and where the circuit leads.
known_through: 2025-12-17
versions:
  - effective: 2024-12-28
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the start of that week, for NYPA's weekly cap.
    parameters:
      CircuitOwners[k,o]:
        missing: zero
        about: 1 for each owner that the table names for a circuit
        cites: "14.1.8, Table 2"
        values:
          "5018": { ConEd: 1, OR: 1 }
          "398": { ConEd: 1 }
          B3402: { ConEd: 1 }
          C3403: { ConEd: 1 }
          A2253: { ConEd: 1 }
          FE: { CentralHudson: 1 }
          "1385": { LIPA: 1 }
          "393": { NMPC: 1 }
          "69": { NMPC: 1 }
          E205W: { NMPC: 1 }
          BP76: { NMPC: 1 }
          "171": { NMPC: 1 }
          "6": { NMPC: 1 }
          "7": { NMPC: 1 }
          "1": { NMPC: 1 }
          "2": { NMPC: 1 }
          37-HS: { NYSEG: 1 }
          30-HW: { NYSEG: 1 }
          70-EH: { NYSEG: 1 }
          "952": { NYSEG: 1 }
          "956": { NYSEG: 1 }
          J: { ConEd: 1, OR: 1 }
          K: { ConEd: 1, OR: 1 }
          "7040": { NYPA: 1 }
          PA302: { NYPA: 1 }
          PA301: { NYPA: 1 }
          L34P: { NYPA: 1 }
          L33P: { NYPA: 1 }
          PA27: { NYPA: 1 }
          PV-20: { NYPA: 1 }
      CircuitArea[k]:
        unit: text
        about: "The control area at the far end: PJM, New England (NE), Ontario (OH) or Hydro-Quebec (HQ)"
        cites: "14.1.8, Table 2"
        values:
          "5018": PJM
          "398": NE
          B3402: PJM
          C3403: PJM
          A2253: PJM
          FE: NE
          "1385": NE
          "393": NE
          "69": PJM
          E205W: NE
          BP76: OH
          "171": PJM
          "6": NE
          "7": NE
          "1": HQ
          "2": HQ
          37-HS: PJM
          30-HW: PJM
          70-EH: PJM
          "952": PJM
          "956": PJM
          J: PJM
          K: PJM
          "7040": HQ
          PA302: OH
          PA301: OH
          L34P: OH
          L33P: OH
          PA27: OH
          PV-20: NE
    formulas:
      CircuitPayee[k,o]:
        formula: >
          if sum(CircuitOwners[k,other] for other in owner) == 1 then CircuitOwners[k,o]
          else if CircuitOwners[k,k.paid_to] == 0
          then undefined("paid_to must be one of the two owners that Table 2 names")
          else if k.paid_to == o then 1
          else 0
        about: 1 for the owner that is paid
        cites: "14.1.8, Table 2"
        reading: Where the table names two owners it gives no split, so the data names one, as the circuit's paid_to.
    checks:
      CircuitOwnerAgreesWithTable[c,k,d]:
        require: >
          TSCExports[c,k,d] + TSCWheels[c,k,d] == 0 or not given(k.paid_to) or sum(CircuitOwners[k,o] for o) > 1
          or CircuitOwners[k,k.paid_to] == 1
        message: paid_to is not the owner that Table 2 names for this circuit; correct it, or leave it blank
