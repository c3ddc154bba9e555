section: "6.16.3.2"
title: Incremental TCC revenue and outage charges
about: What a project's Incremental TCCs earn lowers its charge, and what its outages cost raises it.
known_through: 2020-05-01
inputs:
  TCCAuctionRevenue[p,M]:
    unit: USD
    missing: zero
    usual: { min: 0 }
    about: "A six-month auction's whole revenue, under the first month of its term"
  TCCPayments[p,P]: { unit: USD, missing: zero, about: Congestion payments on the project's Incremental TCCs }
  OutageCharges[p,P]:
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
      IncrementalTCCRevenue[p,P]:
        formula: HourlyAuctionRevenue[p,M] * hours(P) + TCCPayments[p,P]
        about: The period's auction revenue and congestion payments
        cites: "6.16.3.4"
    checks:
      AuctionIsGivenOnce[p,M]:
        require: >-
          HourlyAuctionRevenue[p,M] == 0 or count(TCCAuctionRevenue[p,m] != 0 and TCCAuctionRevenue[p,m] ==
          TCCAuctionRevenue[p,m-1] for m in M-4 .. M) == 0
        severity: warning
        message: >-
          the same TCCAuctionRevenue is given for two months running, and each is spread over six; give an auction's whole
          revenue once, under the first month of its term
