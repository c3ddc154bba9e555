section: "14.1.8.table3"
title: Table 3, the TSC that applies to each load
about: Which owner is paid for service to each municipal utility, cooperative and large load.
known_through: 2025-12-17
versions:
  - effective: 2025-01-01
    source: FERC docket ER25-398
    parameters:
      LoadOwners[l,o]:
        missing: zero
        about: 1 for each owner that the table names for a load
        cites: "14.1.8, Table 3"
        reading: >
          Alcoa is left out: the table treats it as outside the control area, so its energy is an export. The names of
          Rockville Centre and General Motors are written out, and data may spell them as the table does.
        values:
          Akron: { NMPC: 1 }
          Andover: { NMPC: 1 }
          Angelica: { RGE: 1 }
          Arcade: { NMPC: 1 }
          Bath: { NYSEG: 1 }
          Bergen: { NMPC: 1 }
          Boonville: { NMPC: 1 }
          Brolton: { NMPC: 1 }
          Castile: { NYSEG: 1 }
          Churchville: { NMPC: 1 }
          Cornwall: { NMPC: 1 }
          Delaware: { NYSEG: 1 }
          Endicott: { NYSEG: 1 }
          Fairport: { NMPC: 1 }
          Frankfort: { NMPC: 1 }
          Freeport: { LIPA: 1 }
          General Motors: { NYPA: 1 }
          Green Island: { NMPC: 1 }
          Greene: { NYSEG: 1 }
          Greenport: { LIPA: 1 }
          Groton: { NYSEG: 1 }
          Hamilton: { NYSEG: 1 }
          Holley: { NMPC: 1 }
          Ilion: { NMPC: 1 }
          Jamestown: { NMPC: 1 }
          Lake Placid: { NMPC: 1 }
          Little Valley: { NMPC: 1 }
          Marathon: { NYSEG: 1 }
          Massena: { NYPA: 1 }
          Mayville: { NMPC: 1 }
          Mohawk: { NMPC: 1 }
          Oneida-Madison: { NMPC: 1, NYSEG: 1 }
          Otsego: { NYSEG: 1 }
          Penn Yan: { NYSEG: 1 }
          Philadelphia: { NMPC: 1 }
          Plattsburgh: { NYPA: 1 }
          Reynolds: { NYPA: 1 }
          Richmondville: { NMPC: 1 }
          Rockville Centre: { LIPA: 1 }
          Rouses Point: { NYSEG: 1 }
          Salamanca: { NMPC: 1 }
          Sherburne: { NYSEG: 1 }
          Sherrill: { NMPC: 1 }
          Silver Springs: { NYSEG: 1 }
          Skaneateles: { NMPC: 1 }
          Solvay: { NMPC: 1 }
          Spencerport: { RGE: 1 }
          Springville: { NMPC: 1 }
          Steuben: { NYSEG: 1 }
          Theresa: { NMPC: 1 }
          Tupper Lake: { NMPC: 1 }
          Watkins Glen: { NYSEG: 1 }
          Wellsville: { NMPC: 1 }
          Westfield: { NMPC: 1 }
    formulas:
      LoadOwnerCount[l]:
        formula: sum(LoadOwners[l,o] for o)
        about: How many owners the table names for a load
        cites: "14.1.8, Table 3"
      LoadPayee[l,o]:
        formula: >
          if LoadOwnerCount[l] == 1 then LoadOwners[l,o]
          else if LoadOwnerCount[l] > 1 and LoadOwners[l,l.paid_to] == 0
          then undefined("paid_to must be one of the two owners that Table 3 names")
          else if l.paid_to == o then 1
          else 0
        about: 1 for the owner that is paid
        cites: "14.1.8, Table 3"
        reading: >
          Where the table names two owners it gives no split, so the data names one, as the load's paid_to. The data
          also names the owner of a load that is not listed.
    checks:
      LoadOwnerAgreesWithTable[c,l,M]:
        require: >
          TSCLoad[c,l,M] + NYPALoad[c,l,M] == 0 or not given(l.paid_to) or LoadOwnerCount[l] != 1
          or LoadOwners[l,l.paid_to] == 1
        message: >-
          paid_to is not the owner that Table 3 names for this load; correct it or leave it blank, or give another load a
          name of its own
