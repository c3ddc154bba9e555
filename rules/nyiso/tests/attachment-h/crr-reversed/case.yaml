about: >
  Made-up data: the TSC recalculated under 14.1.2.1.3. An Identified ETA's 2,400,000 a year is taken out of Con Edison's RR,
  and its part of the CRR is reversed, which leaves 50,000 for November and 140,000 for December. January's rate is
  (383,500,000 + 21,000,000 - 12 * 2,296,000) / 49,984,628 = 7.5413, and February's, with credits of 2,208,000, is 7.5624.
period: 2025-01..2025-02
set: { "RR[ConEd]": 383500000 }
