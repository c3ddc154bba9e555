section: "6.16.3.4"
title: Generator Deactivation Facilities Charge
about: Recovers each project's cost from the load of the zones and subzones to which it is allocated, in four steps.
reading: >
  LIPA's projects and NYPA's are each an item on the statement. All other sponsors' projects share one line with no item.
known_through: 2020-05-01
inputs:
  ZoneAllocation[p,z]: { unit: ratio, missing: zero, about: The part of a project's cost that Attachment FF assigns to a zone }
  SubzoneAllocation[p,s]: { unit: ratio, missing: zero, about: The part of a project's cost that Attachment FF assigns to a subzone }
versions:
  - effective: 2015-10-20
    source: The text that the redline in FERC docket ER20-1105 strikes
    assumed: No text held confirms the date.
    formulas:
      ProjectCost[p,P]:
        formula: PeriodRR[p,P] - IncrementalTCCRevenue[p,P] + OutageCostAdjustment[p,P]
        about: What there is to recover for a project
        cites: "6.16.3.4"
      SubzoneWithdrawals[s,P]:
        formula: sum(Load[c,s,P] for c)
        about: All Actual Energy Withdrawals in a subzone
        cites: "6.16.3.3"
        reading: >
          Actual Energy Withdrawals are load, without station power, exports or wheels through. They are the whole billing
          period's, even for a project that starts within it.
      ZoneWithdrawals[z,P]:
        formula: sum(SubzoneWithdrawals[s,P] for s where s.zone == z)
        about: All Actual Energy Withdrawals in a zone
        cites: "6.16.3.3"
      ZoneGDFC[p,z,P]:
        formula: ProjectCost[p,P] * ZoneAllocation[p,z]
        about: Step 1, the dollars assigned to a zone
        cites: "6.16.3.4"
        reading: Projects are kept apart until the last step, because LIPA's and NYPA's are billed on lines of their own.
      SubzoneGDFC[p,s,P]:
        formula: ProjectCost[p,P] * SubzoneAllocation[p,s]
        about: Step 1, the dollars assigned to a subzone
        cites: "6.16.3.4"
      ZoneGDFCRate[p,z,P]:
        formula: ZoneGDFC[p,z,P] / ZoneWithdrawals[z,P]
        about: Step 2, a zone's rate
        cites: "6.16.3.4"
      SubzoneGDFCRate[p,s,P]:
        formula: SubzoneGDFC[p,s,P] / SubzoneWithdrawals[s,P]
        about: Step 2, a subzone's rate
        cites: "6.16.3.4"
      LocalGDFCCharge[c,p,s,P]:
        formula: (ZoneGDFCRate[p,s.zone,P] + SubzoneGDFCRate[p,s,P]) * Load[c,s,P]
        about: Step 3, the charge for a customer's load in one subzone
        cites: "6.16.3.4"
        reading: Load pays the rate of its zone and the rate of its subzone, where a project is allocated to both.
      GDFCCharge[c,P]:
        formula: sum(LocalGDFCCharge[c,p,s,P] for p, s where p.sponsor != "LIPA" and p.sponsor != "NYPA")
        about: Step 4, a customer's charge for the projects of all sponsors but LIPA and NYPA
        cites: "6.16.3.4"
      LIPAGDFCCharge[c,P]:
        formula: sum(LocalGDFCCharge[c,p,s,P] for p, s where p.sponsor == "LIPA" and s.district != "LIPA")
        about: Step 4, a customer's charge for LIPA's projects
        cites: "6.16.5.2.2"
        reading: The ISO bills only the load outside LIPA's district.
      NYPAGDFCCharge[c,P]:
        formula: sum(LocalGDFCCharge[c,p,s,P] for p, s where p.sponsor == "NYPA")
        about: Step 4, a customer's charge for NYPA's projects
        cites: "6.16.5.3.1"
    lines:
      - section: "6.16.3.4"
        charge: GDFCCharge
        recovers: sum(Remittance[p,P] for p where p.sponsor != "LIPA" and p.sponsor != "NYPA")
      - section: "6.16.3.4"
        charge: LIPAGDFCCharge
        item: LIPA
        recovers: SponsorRemittance["LIPA",P]
      - section: "6.16.3.4"
        charge: NYPAGDFCCharge
        item: NYPA
        recovers: SponsorRemittance["NYPA",P]
    checks:
      AllocationsAddUp[p]:
        require: sum(ZoneAllocation[p,z] for z) + sum(SubzoneAllocation[p,s] for s) == 1
        message: a project's zone and subzone allocations must add up to 1
        cites: "6.16.3"
      ZoneAllocationIsNotNegative[p,z]:
        require: ZoneAllocation[p,z] >= 0
        message: an allocation cannot be negative
        cites: "6.16.3"
      SubzoneAllocationIsNotNegative[p,s]:
        require: SubzoneAllocation[p,s] >= 0
        message: an allocation cannot be negative
        cites: "6.16.3"
      AllocatedZoneHasLoad[p,z,P]:
        require: ProjectCost[p,P] * ZoneAllocation[p,z] == 0 or ZoneWithdrawals[z,P] != 0
        message: a zone is assigned part of a project's cost and has no load to bear it
        cites: "6.16.3.3"
      AllocatedSubzoneHasLoad[p,s,P]:
        require: ProjectCost[p,P] * SubzoneAllocation[p,s] == 0 or SubzoneWithdrawals[s,P] != 0
        message: a subzone is assigned part of a project's cost and has no load to bear it
        cites: "6.16.3.3"
  - effective: 2020-05-01
    source: FERC docket ER20-1105
    assumed: The Short-Term Reliability Process began on this date; the order is not held.
    about: The GDFC becomes the STRPFC. The arithmetic is the same.
    title: Short-Term Reliability Process Facilities Charge
    repeal: [ZoneGDFC, SubzoneGDFC, ZoneGDFCRate, SubzoneGDFCRate, LocalGDFCCharge, GDFCCharge, LIPAGDFCCharge, NYPAGDFCCharge]
    formulas:
      ZoneSTRPFC[p,z,P]:
        formula: ProjectCost[p,P] * ZoneAllocation[p,z]
        about: Step 1, the dollars assigned to a zone
        cites: "6.16.3.4"
        reading: Projects are kept apart until the last step, because LIPA's and NYPA's are billed on lines of their own.
      SubzoneSTRPFC[p,s,P]:
        formula: ProjectCost[p,P] * SubzoneAllocation[p,s]
        about: Step 1, the dollars assigned to a subzone
        cites: "6.16.3.4"
      ZoneSTRPFCRate[p,z,P]:
        formula: ZoneSTRPFC[p,z,P] / ZoneWithdrawals[z,P]
        about: Step 2, a zone's rate
        cites: "6.16.3.4"
      SubzoneSTRPFCRate[p,s,P]:
        formula: SubzoneSTRPFC[p,s,P] / SubzoneWithdrawals[s,P]
        about: Step 2, a subzone's rate
        cites: "6.16.3.4"
      LocalSTRPFCCharge[c,p,s,P]:
        formula: (ZoneSTRPFCRate[p,s.zone,P] + SubzoneSTRPFCRate[p,s,P]) * Load[c,s,P]
        about: Step 3, the charge for a customer's load in one subzone
        cites: "6.16.3.4"
        reading: Load pays the rate of its zone and the rate of its subzone, where a project is allocated to both.
      STRPFCCharge[c,P]:
        formula: sum(LocalSTRPFCCharge[c,p,s,P] for p, s where p.sponsor != "LIPA" and p.sponsor != "NYPA")
        about: Step 4, a customer's charge for the projects of all sponsors but LIPA and NYPA
        cites: "6.16.3.4"
      LIPASTRPFCCharge[c,P]:
        formula: sum(LocalSTRPFCCharge[c,p,s,P] for p, s where p.sponsor == "LIPA" and s.district != "LIPA")
        about: Step 4, a customer's charge for LIPA's projects
        cites: "6.16.5.2.2"
        reading: The ISO bills only the load outside LIPA's district.
      NYPASTRPFCCharge[c,P]:
        formula: sum(LocalSTRPFCCharge[c,p,s,P] for p, s where p.sponsor == "NYPA")
        about: Step 4, a customer's charge for NYPA's projects
        cites: "6.16.5.3.1"
    lines:
      - section: "6.16.3.4"
        charge: STRPFCCharge
        recovers: sum(Remittance[p,P] for p where p.sponsor != "LIPA" and p.sponsor != "NYPA")
      - section: "6.16.3.4"
        charge: LIPASTRPFCCharge
        item: LIPA
        recovers: SponsorRemittance["LIPA",P]
      - section: "6.16.3.4"
        charge: NYPASTRPFCCharge
        item: NYPA
        recovers: SponsorRemittance["NYPA",P]
