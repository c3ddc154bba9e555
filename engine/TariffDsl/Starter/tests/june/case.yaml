about: June from the made-up data. The bakery uses 2,500 kWh of 10,000, so it pays $300 for energy and a quarter of $800.
period: 2025-06
data: ../../data
