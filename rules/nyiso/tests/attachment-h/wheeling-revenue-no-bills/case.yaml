about: Made-up data. January's bills are said to be complete, but none is there. March's rate is 8.1405, with a warning.
period: 2025-03
warnings: [the data has no TSCExports or TSCWheels in it]
