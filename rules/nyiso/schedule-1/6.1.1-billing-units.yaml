section: "6.1.1"
title: Billing units
about: The quantities by which the charges of Schedule 1 are shared. The tariff defines them again under each equation.
known_through: 2012-01-01
inputs:
  Load[c,s,h]: { unit: MWh, missing: zero, about: "Withdrawals to serve load, without station power" }
  StationPower[c,s,h]: { unit: MWh, missing: zero, usual: { min: 0 }, about: Station power supplied as a third-party provider }
  Injections[c,h]: { unit: MWh, missing: zero, usual: { min: 0 }, about: Injection billing units }
  Exports[c,h]: { unit: MWh, missing: zero, usual: { min: 0 }, about: Energy scheduled out of the control area }
  WheelsThrough[c,h]: { unit: MWh, missing: zero, usual: { min: 0 }, about: Energy scheduled across the control area }
versions:
  - effective: 1999-12-01
    source: Filing in FERC docket ER12-89
    assumed: The texts give only the year. No text before 2010 is held, so the definitions are carried back.
    formulas:
      WithdrawalUnits[c,P]:
        formula: sum(Load[c,s,P] + StationPower[c,s,P] for s) + Exports[c,P] + WheelsThrough[c,P]
        about: A customer's withdrawal billing units
        cites: "6.1.2.2"
        reading: Where the tariff makes no exception, every kind of withdrawal counts, station power too.
      TotalWithdrawalUnits[P]:
        formula: sum(WithdrawalUnits[c,P] for c)
        about: All customers' withdrawal billing units
        cites: "6.1.2.5"
      TotalInjectionUnits[P]:
        formula: sum(Injections[c,P] for c)
        about: All customers' injection billing units
        cites: "6.1.2.5"
      SystemUnits[c,h]:
        formula: sum(Load[c,s,h] for s) + Exports[c,h] + WheelsThrough[c,h]
        about: A customer's withdrawals other than station power
        cites: "6.1.6.1.1"
        reading: The system-wide charges of 6.1.6 to 6.1.12 leave out station power and nothing else.
      TotalSystemUnits[h]:
        formula: sum(SystemUnits[c,h] for c)
        about: All customers' withdrawals other than station power
        cites: "6.1.6.1.1"
      StationUnits[c,d]:
        formula: sum(StationPower[c,s,d] for s)
        about: A customer's station power in all subzones
        cites: "6.1.6.1.2"
      SubzoneLoad[s,h]:
        formula: sum(Load[c,s,h] for c)
        about: All customers' load in a subzone
        cites: "6.1.9.1"
        reading: Subzone charges fall on load alone, without exports, wheels through or station power.
    checks:
      EveryHourHasLoad[h]:
        require: sum(abs(SubzoneLoad[s,h]) for s) > 0
        severity: warning
        message: there is no load at all
      LoadIsNotNegative[c,s,h]:
        require: Load[c,s,h] >= 0
        severity: warning
        message: load is negative, and is settled as given
