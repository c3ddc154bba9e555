section: "14.1.8"
title: TSC discount
about: An owner may post a discount, for a stated time, on all deliveries to an interconnection.
reading: >
  A discount is an amount off the rate for a whole interconnection or for one circuit of Table 2. It has no customer,
  because all must get the same. NYPA's discounts are taken in 14.1.7, before its caps.
known_through: 2025-12-17
inputs:
  TSCDiscount[o,k,h]: { unit: USD/MWh, missing: zero, about: The amount off an owner's rate for deliveries over a circuit }
versions:
  - effective: 2025-01-01
    source: FERC docket ER25-398
    formulas:
      HourlyDiscount[c,o,k,h]:
        formula: >
          if o == "NYPA" then 0
          else CircuitDiscount[o,k,h] * (BillableExports[c,k,h] + BillableWheels[c,k,h]) * CircuitPayee[k,o]
        about: What a customer saves in an hour
        cites: "14.1.8"
      TSCDiscountCredit[c,o,k,M]:
        formula: HourlyDiscount[c,o,k,M]
        about: The month's savings, which are billed with the month's charge
        cites: "14.1.8"
    lines:
      - section: "14.1.8"
        credit: TSCDiscountCredit
        item: owner
    checks:
      DiscountIsNotNegative[o,k,h]:
        require: TSCDiscount[o,k,h] >= 0
        message: a discount is an amount off the rate, and cannot be negative
      DiscountIsOnOwnCircuit[o,k,M]:
        require: sum(TSCDiscount[o,k,h] for h in M) == 0 or CircuitOwners[k,o] == 1
        severity: warning
        message: Table 2 does not name this owner for this circuit, so its discount saves nothing
      DiscountIsWithinRate[c,o,k,h]:
        require: HourlyDiscount[c,o,k,h] == 0 or CircuitDiscount[o,k,h] <= CustomerTSC[c,o,M]
        message: the discount is more than the rate
