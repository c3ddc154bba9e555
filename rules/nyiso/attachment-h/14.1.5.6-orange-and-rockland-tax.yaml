section: "14.1.5.6"
title: Gross receipts tax, Orange and Rockland
about: O&R adds two state taxes and the tax of the locality.
known_through: 2025-12-17
versions:
  - effective: 2025-01-01
    source: FERC docket ER25-398
    parameters:
      ORSection186Rate: { value: 0.75%, about: The tax under section 186 of the Tax Law, cites: "14.1.5.6" }
      ORSection186aRate: { value: 2.5%, about: The tax under section 186-a since 2000, cites: "14.1.5.6" }
      ORMaximumLocalityRate[j]:
        about: The most that a locality may levy
        cites: "14.1.5.6"
        reading: Elsewhere stands for any place that the tariff does not list.
        values:
          Airmont: 1.0%
          Bloomingburg: 1.0%
          Chestnut Ridge: 1.0%
          Goshen: 1.0%
          Grandview on Hudson: 1.0%
          Greenwood Lake: 1.0%
          Harriman: 1.0%
          Haverstraw: 1.0%
          Highland Falls: 1.0%
          Hillburn: 1.0%
          Kaser: 1.0%
          Kiryas Joel: 1.0%
          Middletown: 1.0%
          Monroe: 1.0%
          Montebello: 1.0%
          New Hempstead: 1.0%
          New Square: 1.0%
          Nyack: 1.0%
          Otisville: 1.0%
          Piermont: 1.0%
          Pomona: 1.0%
          Port Jervis: 1.0%
          Sloatsburg: 1.0%
          South Nyack: 1.0%
          Spring Valley: 1.0%
          Suffern: 1.0%
          Unionville: 1.0%
          Upper Nyack: 1.0%
          Warwick: 1.0%
          Washingtonville: 1.0%
          Wesley Hills: 1.0%
          West Haverstraw: 1.0%
          Wurtsboro: 1.0%
          Elsewhere: 0%
    formulas:
      ORLeviedLocalityRate[j,M]:
        formula: ORMaximumLocalityRate[j]
        min: 0
        about: What a locality levies
        cites: "14.1.5.6"
        reading: A locality is taken to levy its maximum, unless the data supplies this value.
      ORTaxFactor[j,M]:
        formula: 1 - (ORSection186Rate + ORSection186aRate + min(ORLeviedLocalityRate[j,M], ORMaximumLocalityRate[j]))
        about: What O&R divides its charges by
        cites: "14.1.5.6"
        reading: The text gives rates and no method. The tax falls on receipts, itself included, so charges are divided by one less the rates.
    checks:
      ORLocalityRateIsWithinMaximum[j,M]:
        require: not given(ORLeviedLocalityRate[j,M]) or ORLeviedLocalityRate[j,M] <= ORMaximumLocalityRate[j]
        severity: warning
        message: >-
          ORLeviedLocalityRate is above the most that the locality may levy, so that maximum is used; write half a percent
          as 0.5% or 0.005
