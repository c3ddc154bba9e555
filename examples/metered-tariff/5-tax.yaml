section: "5"
title: Sales tax
about: The tax is on the other lines as the bill shows them.
versions:
  - effective: 2010-01-01
    source: Price list 1
    parameters:
      TaxRate: 6.25%
    formulas:
      BeforeTax[a,P]: billed(Service[a,P]) + billed(Energy[a,P]) + billed(Delivery[a,P]) + billed(DemandCharge[a,P])
      Tax[a,P]: BeforeTax[a,P] * TaxRate
    lines:
      - { charge: Tax, on_change: last_day }
