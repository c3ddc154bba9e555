section: "14.1.4.note3"
title: NYSEG's rate for customers that opted out
about: A customer that opted out of the settlement in FERC docket EL04-56 pays NYSEG a rate of its own.
reading: The note's figures date from 2004-03-01, but the credits that apply to them are known only from 2025.
known_through: 2025-12-17
inputs:
  NYSEGOptOut[c,M]: { unit: ratio, missing: zero, about: 1 for a customer that opted out }
versions:
  - effective: 2025-01-01
    source: FERC docket ER25-398
    parameters:
      OptOutRR: { value: 100_541_739 USD, about: NYSEG's revenue requirement for these customers, cites: "14.1.4, note 3" }
      OptOutBU: { value: 13_741_901 MWh, about: NYSEG's billing units for these customers, cites: "14.1.4, note 3" }
      OptOutBaseTSC: { value: 7.4235 USD/MWh, about: The stated rate before credits, cites: "14.1.4, note 3" }
    formulas:
      OptOutTSC[M]:
        formula: round(OptOutBaseTSC - TSCCredits["NYSEG",M] / (OptOutBU / 12), 4)
        usual: { min: 0, max: 100 }
        unit: USD/MWh
        about: The month's rate
        cites: "14.1.4, note 3"
        reading: >
          The note's RR and BU, with Table 1's CCC, do not give the rate that it states. The stated rate governs, and
          NYSEG's credits come off it over the note's billing units.
    checks:
      OptOutRateIsUndisputed[c,M]:
        require: NYSEGOptOut[c,M] == 0 or OptOutImpliedTSC == OptOutBaseTSC
        severity: warning
        message: this customer pays NYSEG's stated opt-out rate, which its RR, CCC and BU do not give
        cites: "14.1.4, note 3"
      OptOutIsZeroOrOne[c,M]:
        require: NYSEGOptOut[c,M] == 0 or NYSEGOptOut[c,M] == 1
        message: NYSEGOptOut must be 0 or 1
