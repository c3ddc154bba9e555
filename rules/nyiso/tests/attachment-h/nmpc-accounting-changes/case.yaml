about: >
  Made-up changes, each tested apart from the pack. Exactly 1,000,000 is material, and a cent less is not. Two effects
  of 600,000 are not added up, and a fall of 1,500,000 is not netted with a rise. A policy in use since 2022-01-01 is
  the same in all three earlier years, and one adopted on 2026-07-01 misses the Update Year.
period: 2025
eval: NMPCMaterialChange
