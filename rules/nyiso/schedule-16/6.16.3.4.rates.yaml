section: "6.16.3.4.rates"
title: Zone and subzone rates over all projects
about: Steps 1 and 2 of 6.16.3.4, with the projects added up. Bills use each project's own rate, so these are for reports.
reading: >
  The steps name every eligible project, so LIPA's and NYPA's are in these figures, though each is billed as an item of its
  own. In LIPA's district they therefore include what LIPA recovers itself under 6.16.5.2.1.
known_through: 2020-05-01
versions:
  - effective: 2015-10-20
    source: The text that the redline in FERC docket ER20-1105 strikes
    assumed: No text held confirms the date.
    formulas:
      ZoneFacilitiesCost[z,P]:
        formula: sum(ZoneGDFC[p,z,P] for p)
        about: Step 1, the dollars of all projects that are assigned to a zone
        cites: "6.16.3.4"
      SubzoneFacilitiesCost[s,P]:
        formula: sum(SubzoneGDFC[p,s,P] for p)
        about: Step 1, the dollars of all projects that are assigned to a subzone
        cites: "6.16.3.4"
      ZoneFacilitiesRate[z,P]:
        formula: ZoneFacilitiesCost[z,P] / ZoneWithdrawals[z,P]
        output: true
        about: Step 2, a zone's rate for all projects
        cites: "6.16.3.4"
      SubzoneFacilitiesRate[s,P]:
        formula: SubzoneFacilitiesCost[s,P] / SubzoneWithdrawals[s,P]
        output: true
        about: Step 2, a subzone's rate for all projects, which its load pays on top of its zone's
        cites: "6.16.3.4"
  - effective: 2020-05-01
    source: FERC docket ER20-1105
    assumed: The Short-Term Reliability Process began on this date; the order is not held.
    about: The GDFC becomes the STRPFC. The arithmetic is the same.
    formulas:
      ZoneFacilitiesCost[z,P]: sum(ZoneSTRPFC[p,z,P] for p)
      SubzoneFacilitiesCost[s,P]: sum(SubzoneSTRPFC[p,s,P] for p)
