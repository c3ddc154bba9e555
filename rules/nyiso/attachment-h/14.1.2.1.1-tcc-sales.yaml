section: "14.1.2.1.1"
title: Revenue from TCC sales (SR)
about: Spreads each sale of TCCs over the months of its term, and adds up the four parts of SR by the month earned.
reading: >
  Data may list the sales, or give SR1 to SR4 themselves. The one-time rules for fixed price TCCs that took effect by
  2016 and 2017 are spent; an amount under them is a sale whose term is the six months concerned.
known_through: 2025-12-17
inputs:
  SaleRevenue[t]: { unit: USD, about: The owner's whole revenue from a sale or award }
versions:
  - effective: 2024-11-01
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. It is carried back two months, to the credits that enter its first rate.
    formulas:
      SaleMonths[t]:
        formula: >
          if t.valid_to >= t.valid_from then month(t.valid_to) - month(t.valid_from) + 1
          else undefined("the sale's valid_to is before its valid_from")
        about: The months for which the TCCs are valid
        cites: "14.1.2.1.1"
        reading: Any month that the term touches counts as a whole one.
      MonthlySaleRevenue[t,M]:
        formula: SaleRevenue[t] / SaleMonths[t] * (if month(t.valid_from) <= M and M <= month(t.valid_to) then 1 else 0)
        kind: flow
        about: The part of a sale's revenue that is earned in the month
        cites: "14.1.2.1.1, 14.1.2.1.3"
      SR1[o,M]:
        formula: sum(MonthlySaleRevenue[t,M] for t where t.seller == o and t.sold_as == "DirectSale")
        about: Revenue from direct sales
        cites: "14.1.2.1.1"
      SR2[o,M]:
        formula: sum(MonthlySaleRevenue[t,M] for t where t.seller == o and t.sold_as == "Auction")
        about: Revenue from centralized and reconfiguration auctions
        cites: "14.1.2.1.1"
      SR3[o,M]:
        formula: sum(MonthlySaleRevenue[t,M] for t where t.seller == o and t.sold_as == "HistoricFixedPrice")
        about: Revenue from Historic Fixed Price TCCs
        cites: "14.1.2.1.1"
      SR4[o,M]:
        formula: sum(MonthlySaleRevenue[t,M] for t where t.seller == o and t.sold_as == "NonHistoricFixedPrice")
        about: Revenue from Non-Historic Fixed Price TCCs
        cites: "14.1.2.1.1"
      SR[o,M]:
        formula: SR1[o,M] + SR2[o,M] + SR3[o,M] + SR4[o,M]
        about: Revenue from TCC sales, by the month earned
        cites: "14.1.2.1.1"
    checks:
      SaleEndsOnItsLastDay[t]:
        require: >
          not given(t.valid_to) or not given(t.valid_from) or t.valid_to <= t.valid_from or day_of_month(t.valid_to) > 1
        severity: warning
        message: >-
          the sale ends on the first of a month, which spreads its revenue over that month too; valid_to is the last day
          on which the TCCs are valid
      SaleTermIsPlausible[t]:
        require: not given(t.valid_to) or not given(t.valid_from) or month(t.valid_to) - month(t.valid_from) < 120
        severity: warning
        message: the sale runs for more than ten years; check the years of valid_from and valid_to
