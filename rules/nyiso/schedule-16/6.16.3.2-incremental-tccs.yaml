section: "6.16.3.2"
title: Incremental TCC revenue and outage charges
about: What a project's Incremental TCCs earn lowers its charge, and what its outages cost raises it.
reading: >
  Payments and outage charges may be given by billing period. They are needed by day only in a period that a project's
  recovery, or its offset, starts within.
known_through: 2020-05-01
inputs:
  TCCAuctionRevenue[p,M]:
    unit: USD
    missing: zero
    usual: { min: 0 }
    about: "A six-month auction's whole revenue, under the first month of its term"
  TCCPayments[p,d]: { unit: USD, missing: zero, about: Congestion payments on the project's Incremental TCCs }
  OutageCharges[p,d]:
    unit: USD
    missing: zero
    usual: { min: 0 }
    about: Charged for hours in which the project was modeled as out of service
    cites: "6.16.3.2.1"
versions:
  - effective: 2015-10-20
    source: The text that the redline in FERC docket ER20-1105 strikes
    assumed: No text held confirms the date.
    formulas:
      HourlyAuctionRevenue[p,M]:
        formula: sum(TCCAuctionRevenue[p,first] / sum(hours(m) for m in first .. first+5) for first in M-5 .. M)
        kind: level
        about: What the auctions whose terms cover the month bring in for each hour
        cites: "6.16.3.4"
        reading: An auction's revenue is spread evenly over all the hours of its six months.
      OffsetHasBegun[p,d]:
        formula: d >= p.recovery_from and d >= p.offset_from
        about: Whether the day's TCC revenue lowers the charge
        cites: "6.16.3.2"
        reading: >
          The offset waits for the first TCC payment that is made once the project's own charge has begun. Revenue is given
          by when it is earned, so the data names that payment's day, as offset_from. With none, the offset begins with the charge.
      IncrementalTCCRevenue[p,P]:
        formula: >
          if OffsetHasBegun[p,first_day(P)] then HourlyAuctionRevenue[p,M] * hours(P) + TCCPayments[p,P]
          else if not OffsetHasBegun[p,last_day(P)] then 0
          else sum(HourlyAuctionRevenue[p,M] * hours(d) + TCCPayments[p,d] for d in P where OffsetHasBegun[p,d])
        about: The period's auction revenue and congestion payments
        cites: "6.16.3.2, 6.16.3.4"
        reading: >
          What belongs to the hours before the offset begins stays with the sponsor, and is not made up later. An auction's
          later hours count, whenever it was paid.
      OutageCostAdjustment[p,P]:
        formula: >
          if p.recovery_from <= first_day(P) then OutageCharges[p,P]
          else if p.recovery_from > last_day(P) then 0
          else sum(OutageCharges[p,d] for d in P where d >= p.recovery_from)
        about: The period's outage charges
        cites: "6.16.3.2.1, 6.16.3.4"
        reading: Outages count from the day on which the charge begins. They do not wait for the offset.
    checks:
      OffsetFollowsRecovery[p]:
        require: not given(p.offset_from) or p.offset_from >= p.recovery_from
        message: offset_from is before recovery_from; give the day of the first TCC payment made on or after recovery_from
        cites: "6.16.3.2"
      OffsetStartIsKnown[p,M]:
        require: month(p.recovery_from) != M or given(p.offset_from) or HourlyAuctionRevenue[p,M] == 0
        severity: warning
        message: >-
          the project starts within an auction's term and has no offset_from, so that revenue lowers its charge from the
          first day; give the day of the first TCC payment made on or after recovery_from
        cites: "6.16.3.2"
      AuctionIsGivenOnce[p,M]:
        require: >
          HourlyAuctionRevenue[p,M] == 0
          or count(TCCAuctionRevenue[p,m] != 0 and TCCAuctionRevenue[p,m] == TCCAuctionRevenue[p,m-1] for m in M-4 .. M)
             == 0
        severity: warning
        message: >-
          the same TCCAuctionRevenue is given for two months running, and each is spread over six; give an auction's whole
          revenue once, under the first month of its term
