section: "14.1.5"
title: Gross receipts tax
about: Four owners add the tax to their charges, by the place of delivery. Con Edison, LIPA and NMPC have it in their rates.
reading: >
  The tax is shown on a line of its own: the charges after discounts, divided by the tax factor, less those charges.
  The data gives a locality only for the loads and circuits of the four owners.
known_through: 2025-12-17
versions:
  - effective: 2025-01-01
    source: FERC docket ER25-398
    formulas:
      AddsTax[o]:
        formula: if o == "CentralHudson" or o == "NYSEG" or o == "OR" or o == "RGE" then 1 else 0
        about: 1 for an owner that bills the tax on top of its rate
        cites: "14.1.5"
      TaxFactor[o,j,M]:
        formula: >
          if o == "CentralHudson" then CentralHudsonTaxFactor[j]
          else if o == "NYSEG" then NYSEGTaxFactor[j]
          else if o == "OR" then ORTaxFactor[j,M]
          else RGETaxFactor[j]
        about: What one of those four owners divides its charges by
        cites: "14.1.5"
      LoadTax[c,o,l,M]:
        formula: if AddsTax[o] == 1 then TSCLoadCharge[c,o,l,M] * (1 / TaxFactor[o,l.locality,M] - 1) else 0
        about: The tax on the charge for a load
        cites: "14.1.5"
      CircuitTax[c,o,k,M]:
        formula: >
          if AddsTax[o] == 1
          then (TSCWheelsCharge[c,o,k,M] + TSCExportCharge[c,o,k,M] - TSCDiscountCredit[c,o,k,M])
               * (1 / TaxFactor[o,k.locality,M] - 1)
          else 0
        about: The tax on the charges for a circuit
        cites: "14.1.5"
      GrossReceiptsTax[c,o,M]:
        formula: sum(LoadTax[c,o,l,M] for l) + sum(CircuitTax[c,o,k,M] for k)
        about: The tax that a customer pays to an owner
        cites: "14.1.5"
    lines:
      - section: "14.1.5"
        charge: GrossReceiptsTax
        item: owner
