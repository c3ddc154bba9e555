section: "14.1.7"
title: NYPA Transmission Service Charge
about: A rate per MWh with daily and weekly caps, for NYPA's own loads and its interties. A load may pay per kW-month instead.
reading: >
  The rates of "no more than" so much are charged in full, less any discount under 14.1.8. Weeks are assumed to run from
  Saturday to Friday, and a month's end does not cut them: each day is billed what it adds to the week's capped total.
  So a week that spans two months pays one cap, and the second month's data must reach back to the week's start.
known_through: 2025-12-17
inputs:
  NYPALoad[c,l,h]: { unit: MWh, missing: zero, about: "Service scheduled to a load connected to NYPA, less what is exempt or curtailed" }
  NYPAMonthlyOption[c,l,M]: { unit: ratio, missing: zero, about: 1 where the customer has chosen to pay per kW-month }
versions:
  - effective: 2024-12-28
    source: FERC docket ER25-398
    assumed: The text held took effect on 2025-01-01. The earlier days of that week count toward its cap, and are not billed.
    parameters:
      NYPALoadRate: { value: 3.75 USD/MWh, about: "Option (b), the rate", cites: "14.1.7" }
      NYPALoadDailyCap: { value: 60.00 USD/MW, about: "Option (b), the most for a day, on its peak", cites: "14.1.7" }
      NYPALoadWeeklyCap: { value: 300.00 USD/MW, about: "Option (b), the most for a week, on its peak", cites: "14.1.7" }
      NYPAIntertieRate[i]:
        unit: USD/MWh
        about: An intertie's rate
        cites: "14.1.7"
        values: { Vermont: 3.75, Ontario: 3.75, HydroQuebec: 4.62 }
      NYPAIntertieDailyCap[i]:
        unit: USD/MW
        about: The most for a day, on its peak
        cites: "14.1.7"
        values: { Vermont: 60.00, Ontario: 60.00, HydroQuebec: 73.85 }
      NYPAIntertieWeeklyCap[i]:
        unit: USD/MW
        about: The most for a week, on its peak
        cites: "14.1.7"
        values: { Vermont: 300.00, Ontario: 300.00, HydroQuebec: 369.23 }
      NYPAIntertieArea[i]:
        unit: text
        about: The control area of Table 2 that an intertie reaches
        cites: "14.1.7"
        values: { Vermont: NE, Ontario: OH, HydroQuebec: HQ }
    formulas:
      NYPALoadEnergy[c,l,h]:
        formula: NYPALoad[c,l,h] * (1 - NYPAMonthlyOption[c,l,M])
        about: Service to a load that pays per MWh
        cites: "14.1.7"
      NYPALoadPeak[c,l,d]:
        formula: max(NYPALoadEnergy[c,l,h] for h in d) * 1 MW/MWh
        about: The day's highest hour
        cites: "14.1.7"
      NYPALoadDayAmount[c,l,d]:
        formula: min(NYPALoadRate * NYPALoadEnergy[c,l,d], NYPALoadDailyCap * NYPALoadPeak[c,l,d])
        about: The day's amount under the daily cap
        cites: "14.1.7"
      NYPALoadWeekToDate[c,l,d]:
        formula: >
          min(sum(NYPALoadDayAmount[c,l,x] for x in first_day(w) .. d),
              NYPALoadWeeklyCap * max(NYPALoadPeak[c,l,x] for x in first_day(w) .. d))
        kind: level
        about: The week's amount so far, under the weekly cap
        cites: "14.1.7"
      NYPACircuitEnergy[c,k,h]:
        formula: (BillableExports[c,k,h] + BillableWheels[c,k,h]) * CircuitOwners[k,"NYPA"]
        about: Exports and wheels through over one of NYPA's circuits
        cites: "14.1.7"
      NYPAIntertieEnergy[c,i,h]:
        formula: sum(NYPACircuitEnergy[c,k,h] for k where CircuitArea[k] == NYPAIntertieArea[i])
        about: Exports and wheels through over an intertie
        cites: "14.1.7"
        reading: The caps apply to all of a customer's schedules over an intertie together, whichever circuit they use.
      NYPAIntertieDiscount[c,i,h]:
        formula: >
          sum(NYPACircuitEnergy[c,k,h] * CircuitDiscount["NYPA",k,h] for k where CircuitArea[k] == NYPAIntertieArea[i])
        about: What NYPA's posted discounts take off
        cites: "14.1.8"
        reading: A discount lowers the rate per MWh, and leaves the caps as they are.
      NYPAIntertiePeak[c,i,d]:
        formula: max(NYPAIntertieEnergy[c,i,h] for h in d) * 1 MW/MWh
        about: The day's highest hour
        cites: "14.1.7"
      NYPAIntertieDayAmount[c,i,d]:
        formula: >
          min(NYPAIntertieRate[i] * NYPAIntertieEnergy[c,i,d] - NYPAIntertieDiscount[c,i,d],
              NYPAIntertieDailyCap[i] * NYPAIntertiePeak[c,i,d])
        about: The day's amount under the daily cap
        cites: "14.1.7"
      NYPAIntertieWeekToDate[c,i,d]:
        formula: >
          min(sum(NYPAIntertieDayAmount[c,i,x] for x in first_day(w) .. d),
              NYPAIntertieWeeklyCap[i] * max(NYPAIntertiePeak[c,i,x] for x in first_day(w) .. d))
        kind: level
        about: The week's amount so far, under the weekly cap
        cites: "14.1.7"
    checks:
      NoNYPALoadBeforeItsText[c,l,d]:
        require: NYPALoad[c,l,d] == 0
        severity: warning
        message: NYPA's rates before 2025 are not held, so this load is not billed
  - effective: 2025-01-01
    source: FERC docket ER25-398
    repeal: [NoNYPALoadBeforeItsText]
    parameters:
      NYPAMonthlyRate: { value: 1.30 USD/kW, about: "Option (a), the rate for a month", cites: "14.1.7" }
    formulas:
      NYPAMonthlyCharge[c,l,M]:
        formula: NYPAMonthlyOption[c,l,M] * NYPAMonthlyRate * max(NYPALoad[c,l,h] for h in M) * 1000 kW/MWh
        about: Option (a), the charge per kW-month
        cites: "14.1.7"
        reading: The text names no billing demand. It is taken to be the month's highest scheduled hour, as for the caps.
      NYPALoadCharge[c,l,d]:
        formula: NYPALoadWeekToDate[c,l,d] - (if d > first_day(w) then NYPALoadWeekToDate[c,l,d-1] else 0)
        about: Option (b), what the day adds to the week's amount
        cites: "14.1.7"
      NYPAIntertieCharge[c,i,d]:
        formula: NYPAIntertieWeekToDate[c,i,d] - (if d > first_day(w) then NYPAIntertieWeekToDate[c,i,d-1] else 0)
        about: What the day adds to the week's amount
        cites: "14.1.7"
    lines:
      - section: "14.1.7"
        title: NYPA TSC, load
        charge: NYPAMonthlyCharge
        item: per kW-month
      - section: "14.1.7"
        title: NYPA TSC, load
        charge: NYPALoadCharge
        item: per MWh
      - section: "14.1.7"
        title: NYPA TSC, intertie
        charge: NYPAIntertieCharge
        item: intertie
    checks:
      LoadIsConnectedToNYPA[c,l,M]:
        require: NYPALoad[c,l,M] == 0 or LoadPayee[l,"NYPA"] == 1
        message: this load does not pay NYPA; give it as TSCLoad
      NYPALoadIsNotNegative[c,l,h]:
        require: NYPALoad[c,l,h] >= 0
        message: scheduled service cannot be negative
      MonthlyOptionIsZeroOrOne[c,l,M]:
        require: NYPAMonthlyOption[c,l,M] == 0 or NYPAMonthlyOption[c,l,M] == 1
        message: NYPAMonthlyOption must be 0 or 1
      NYPADiscountIsWithinRate[c,i,h]:
        require: NYPAIntertieRate[i] * NYPAIntertieEnergy[c,i,h] - NYPAIntertieDiscount[c,i,h] >= 0
        message: the discount is more than NYPA's rate
        cites: "14.1.8"
      LoadReachesBackToSaturday[c,l,d]:
        require: >
          NYPALoadEnergy[c,l,d] == 0 or first_day(w) >= first_day(M) or given(NYPALoad[c,l,M-1])
          or NYPALoadWeekToDate[c,l,d] + NYPALoadDailyCap * NYPALoadPeak[c,l,d] * (first_day(M) - first_day(w))
             <= NYPALoadWeeklyCap * max(NYPALoadPeak[c,l,x] for x in first_day(w) .. d)
        message: >-
          this week began last month, and its first days count toward NYPA's weekly cap; give NYPALoad back to that
          Saturday, or a row of 0 for it if there was no service
      LoadHasItsWholeWeek[c,l,d]:
        require: >
          NYPALoadEnergy[c,l,d] == 0 or first_day(w) >= first_day(M)
          or count(given(NYPALoad[c,l,x]) for x in first_day(w)-7 .. first_day(w)+2) > 0
          or NYPALoadWeekToDate[c,l,d] + NYPALoadDailyCap * NYPALoadPeak[c,l,d] * (first_day(M) - first_day(w))
             <= NYPALoadWeeklyCap * max(NYPALoadPeak[c,l,x] for x in first_day(w) .. d)
        severity: warning
        message: >-
          NYPALoad starts in the middle of this week, whose first days count toward NYPA's weekly cap; give it back to the
          Saturday, or a row of 0 for that day if there was no service
      SchedulesReachBackToSaturday[c,i,d]:
        require: >
          NYPAIntertieEnergy[c,i,d] == 0 or first_day(w) >= first_day(M)
          or count(given(TSCExports[c,k,M-1]) or given(TSCWheels[c,k,M-1]) for k) > 0
          or NYPAIntertieWeekToDate[c,i,d]
             + NYPAIntertieDailyCap[i] * NYPAIntertiePeak[c,i,d] * (first_day(M) - first_day(w))
             <= NYPAIntertieWeeklyCap[i] * max(NYPAIntertiePeak[c,i,x] for x in first_day(w) .. d)
        severity: warning
        message: >-
          this week began last month, and its first days count toward NYPA's weekly cap; give TSCExports and TSCWheels
          back to that Saturday, or a row of 0 for it if there were none
      MonthlyOptionHasItsLoad[c,l,M]:
        require: >
          NYPAMonthlyOption[c,l,M] == 0 or given(NYPALoad[c,l,M])
          or sum(NYPALoadEnergy[c,other,M] for other in point) == 0
        severity: warning
        message: >-
          NYPAMonthlyOption is chosen for a point with no NYPALoad, while the customer pays per MWh at another; name the
          point alike in both, or give it a row of 0
      MonthlyOptionHasItsCustomer[c,l,M]:
        require: >
          NYPAMonthlyOption[c,l,M] == 0 or given(NYPALoad[c,l,M])
          or sum(NYPALoadEnergy[other,l,M] for other in customer) == 0
        severity: warning
        message: >-
          NYPAMonthlyOption is chosen by a customer with no NYPALoad at this point, while another pays per MWh there; name
          the customer alike in both, or give it a row of 0
