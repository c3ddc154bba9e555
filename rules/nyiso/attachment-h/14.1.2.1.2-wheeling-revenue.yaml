section: "14.1.2.1.2"
title: Wheeling revenue (WR) from the TSC bills
about: Adds up what an owner billed for a month's exports and wheels through, to stand for WRExternal.
reading: >
  Schedules do not show whether any customer or day is missing. So the bills are used only for a month of which the data
  says that it holds them all. Grandfathered agreements are not billed here, so their revenue is always an input.
known_through: 2025-12-17
inputs:
  TSCBillsComplete[o,M]:
    unit: ratio
    missing: zero
    about: 1 if the data holds all of the month's exports and wheels through that pay the owner, for every customer
versions:
  - effective: 2025-01-01
    source: FERC docket ER25-398
    formulas:
      ExternalEnergy[o,M]:
        formula: sum((BillableExports[c,k,M] + BillableWheels[c,k,M]) * CircuitPayee[k,o] for c, k)
        about: The exports and wheels through in the data that pay the owner
        cites: "14.1.2.1.2"
      BilledWRExternal[o,M]:
        formula: >
          sum(billed(TSCWheelsCharge[c,o,M]) + billed(TSCExportCharge[c,o,M]) - billed(TSCDiscountCredit[c,o,M]) for c)
        usual: { min: 0 }
        about: What the owner billed for the exports and wheels through in the data
        cites: "14.1.2.1.2"
        reading: >
          Revenue is what was billed for the month of service, to the cent and after discounts, whenever it is paid. The
          gross receipts tax counts only where RR holds it. It is then within the rate, so the tax lines of 14.1.5 are left out.
