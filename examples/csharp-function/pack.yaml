format: 1
strict: true
name: Made-up Power connection loans
about: A made-up tariff under which a customer pays for its connection in level monthly installments.
time_zone: America/Chicago
currency: USD
party: customer
dimensions:
  customer: { index: c, attributes: { first_installment: date } }
