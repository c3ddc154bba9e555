about: >
  A made-up rate of 10%. January is 31/366 of it, 0.00847, and February 29/366, 0.00792. December 2023 is 31/365 of
  8.5%, 0.00722. April 2024 is 30/366 of 8.5%, 0.00697.
period: 2023-12-01..2024-04-30
eval: Factor
