section: "2"
title: Rules with traps
versions:
  - effective: 2030-01-01
    parameters:
      HourFee: 1 EUR
    formulas:
      Event[c,M]: HourFee * count(h >= 2030-03-10 and h <= 2030-03-11 for h in M)
      Weekend[c,M]: HourFee * count(day_of_week(d) == 6 or day_of_week(d) == 0 for d in M)
      Arrears[c,M]: sum(Use[c,d] * Price[M] for d in M-1)
    lines:
      - { section: "2.1", charge: Event }
      - { section: "2.2", charge: Weekend }
      - { section: "2.3", charge: Arrears }
