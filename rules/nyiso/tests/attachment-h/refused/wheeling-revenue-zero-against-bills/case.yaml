about: Made-up data. A WRExternal of 0 contradicts January's complete bills.
period: 2025-03
error: its bills are said to be complete and come to more
