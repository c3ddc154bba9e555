section: "35.19a"
title: Interest
inputs:
  Rate[Q]:
    unit: ratio
    min: 0
    max: 100%
    usual: { min: 1%, max: 25% }
    about: The annual rate that FERC publishes for the quarter
  Principal[l]: { unit: USD, kind: level, about: The amount that bears interest; negative for a refund }
versions:
  - effective: 1979-10-01
    source: 18 CFR 35.19a(a)(2)(iii)
    assumed: The regulation's text is not held. Quarterly rates and compounding are taken to begin on this day.
    formulas:
      Factor[M]:
        formula: round(Rate[Q] * days(M) / days(Y), 4)
        about: The interest on one dollar for a whole month
        reading: FERC publishes each month's factor to four places, and it is used as published. A leap year has 366 days.
      Days[l,M]:
        formula: max(min(l.due, last_day(M)) - max(l.paid, first_day(M) - 1), 0)
        about: The month's days that bear interest
        reading: The day of payment bears none, and the due day does.
      Balance[l,Q]:
        formula: if first_day(Q) <= l.paid then Principal[l] else Balance[l,Q-1] + MonthInterest[l,Q-1]
        kind: level
        about: What bears interest during the quarter
        reading: Interest compounds at the end of each calendar quarter, however few of its days have run.
      MonthInterest[l,M]:
        formula: if Days[l,M] > 0 then Balance[l,Q] * Factor[M] * Days[l,M] / days(M) else 0
        unit: USD
        reading: A part of a month bears its share by days. A month's interest is not rounded before it compounds.
      Interest[l]:
        formula: >
          if l.due < l.paid then undefined("the amount is due before it was paid")
          else sum(MonthInterest[l,m] for m in month(l.paid) .. month(l.due))
        output: true
        about: All the interest on the amount. A resettlement rounds it once, to the cent.
    lines:
      - { charge: MonthInterest, title: Interest for the month }
    checks:
      DueAfterPaid[l]:
        require: l.due >= l.paid
        message: the amount is due before it was paid
