section: "6.1.6"
title: Non-ISO facilities payment charge
about: Recovers the ISO's monthly payments for Con Edison's phase angle regulators and RG&E's capacitor bank.
known_through: 2012-01-01
inputs:
  ConEdFacilitiesBill[M]: { unit: USD, missing: zero, usual: { min: 0 }, about: "Con Edison's whole bill, before PJM pays its half" }
  RGEFacilitiesBill[M]: { unit: USD, missing: zero, usual: { min: 0 }, about: RG&E's bill }
versions:
  - effective: 2010-01-01
    source: The text that the redline in FERC docket ER11-3949 strikes
    assumed: This is the earliest text held.
    parameters:
      PJMFacilitiesShare: { value: 0.5, about: The part of Con Edison's bill that PJM pays, cites: "6.1.6.1.1" }
    formulas:
      FacilitiesCosts[M]:
        formula: ConEdFacilitiesBill[M] * (1 - PJMFacilitiesShare) + RGEFacilitiesBill[M]
        about: The month's bills that fall to the ISO
        cites: "6.1.6.1.1"
      FacilitiesCharge[c,h]:
        formula: FacilitiesCosts[M] / hours(M) * SystemUnits[c,h] / TotalSystemUnits[h]
        about: A customer's part of the hour's cost
        cites: "6.1.6.1.1"
        reading: N is the month's real count of hours, which a clock change alters.
      FacilitiesStationCharge[c,d]:
        formula: FacilitiesCosts[M] / days(M) * StationUnits[c,d] / TotalSystemUnits[d]
        about: What a customer pays for station power, at the day's average cost
        cites: "6.1.6.1.2"
      FacilitiesStationRevenue[d]:
        formula: sum(FacilitiesStationCharge[c,d] for c)
        about: What all customers pay for station power
        cites: "6.1.6.1.3"
      FacilitiesCredit[c,d]:
        formula: FacilitiesStationRevenue[d] * SystemUnits[c,d] / TotalSystemUnits[d]
        about: A customer's part of what station power paid
        cites: "6.1.6.1.3"
    lines:
      - section: "6.1.6.1.1"
        title: Non-ISO facilities payment charge
        charge: FacilitiesCharge
        recovers: FacilitiesCosts[M] / hours(M)
      - section: "6.1.6.1.2"
        title: Non-ISO facilities payment charge, station power
        charge: FacilitiesStationCharge
      - section: "6.1.6.1.3"
        title: Non-ISO facilities payment credit
        credit: FacilitiesCredit
        recovers: FacilitiesStationRevenue[d]
