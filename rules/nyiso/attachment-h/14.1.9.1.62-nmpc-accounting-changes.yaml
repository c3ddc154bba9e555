section: "14.1.9.1.62"
title: NMPC's Material Accounting Changes
about: Which changes of accounting policy an annual update must disclose under 14.1.9.4.1.3.3. No charge depends on it.
reading: Y is the year in which the Update Year begins, on July 1. The calendar years before it are counted back from Y-1.
known_through: 2025-12-17
inputs:
  NMPCAccountingEffect[u,f,Y]:
    unit: USD
    missing: zero
    about: How far a change of policy moves one Data Input of the update, up or down, against the calendar year before
versions:
  - effective: 2023-01-01
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back to the 2023 figures behind the update then in force.
    parameters:
      NMPCMaterialEffect: { value: 1_000_000 USD, about: The least effect that makes a change material, cites: "14.1.9.1.62" }
      NMPCPolicyYears: { value: 3, about: How many earlier calendar years a policy is compared with, cites: "14.1.9.1.62" }
    formulas:
      NMPCPolicyIsNew[u,Y]:
        formula: date(Y - NMPCPolicyYears, 1, 1) < u.adopted and u.adopted <= date(Y+1, 6, 30)
        about: Whether the Update Year uses the policy, and one of the earlier years used another
        cites: "14.1.9.1.62"
        reading: A policy is used from the day on which it was adopted. One day of the old policy in those years is enough.
      NMPCEffectIsMaterial[u,Y]:
        formula: count(abs(NMPCAccountingEffect[u,f,Y]) >= NMPCMaterialEffect for f) > 0
        about: Whether the change moves some Data Input far enough
        cites: "14.1.9.1.62"
        reading: Each Data Input is tested alone, so effects are neither added up nor netted. A fall counts as a rise does.
      NMPCMaterialChange[u,Y]:
        formula: NMPCEffectIsMaterial[u,Y] and NMPCPolicyIsNew[u,Y]
        output: true
        about: Whether the change is a Material Accounting Change
        cites: "14.1.9.1.62"
