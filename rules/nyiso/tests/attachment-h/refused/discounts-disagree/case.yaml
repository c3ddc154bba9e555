about: Made-up data. A circuit has another discount than its interconnection.
period: 2025-01
error: TSCDiscount differs from the InterconnectionDiscount
