section: "1"
title: Connection loan
about: The contract states the installment and no interest rate, but the bill must show interest and principal apart.
inputs:
  ConnectionCost[c]: { unit: USD, about: The amount lent }
  Installment[c]: { unit: USD, about: The agreed monthly payment }
  Term[c]: { unit: count, about: The number of payments }
versions:
  - effective: 2025-01-01
    source: Connection policy 1
    functions:
      ImpliedRate:
        about: The monthly rate at which the payments are worth the principal. It has no closed form, so it is found by bisection.
        arguments: { principal: USD, payment: USD, months: count }
        returns: ratio
        csharp: |
          decimal low = 0m, high = payment / principal;
          while (high - low > 0.000000000000000001m)
          {
              var rate = (low + high) / 2;
              var worth = 0m;
              for (var month = 0; month < months; month++) worth = (worth + payment) / (1 + rate);
              if (worth > principal) low = rate; else high = rate;
          }

          return (low + high) / 2;
    formulas:
      MonthlyRate[c]: ImpliedRate(ConnectionCost[c], Installment[c], Term[c])
      PaymentsLeft[c,M]:
        formula: if M < month(c.first_installment) then 0 else max(Term[c] - (M - month(c.first_installment)), 0)
        about: The payments still to be made, this month's included
      Principal[c,M]:
        formula: >
          if PaymentsLeft[c,M] > 0 then round(Installment[c] / pow(1 + MonthlyRate[c], PaymentsLeft[c,M]), 2) else 0
        about: The part of the month's installment that repays the loan
      Interest[c,M]: if PaymentsLeft[c,M] > 0 then Installment[c] - Principal[c,M] else 0
    lines:
      - { charge: Principal, item: principal }
      - { charge: Interest, item: interest }
    checks:
      InstallmentsRepayTheLoan[c]:
        require: Installment[c] * Term[c] >= ConnectionCost[c]
        message: the installments add up to less than the cost
