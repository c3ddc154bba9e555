format: 1
strict: true
name: NYISO Open Access Transmission Tariff
about: >
  Rate Schedule 1, Schedule 16 and the Transmission Service Charge of Attachment H. Weekly billing periods are assumed
  to run from Saturday to Friday. A positive amount is paid by the customer.
time_zone: America/New_York
currency: USD
party: customer
week_starts: Saturday
dimensions:
  customer: { index: c, about: A transmission customer }
  zone: { index: z, about: A load zone }
  subzone:
    index: s
    about: The part of a load zone that lies in one owner's transmission district
    attributes: { zone: zone, district: owner }
  owner:
    index: o
    about: A transmission owner
    members: [CentralHudson, ConEd, LIPA, NYSEG, NMPC, OR, RGE, NYPA]
  project:
    index: p
    about: A project whose costs Schedule 16 recovers
    attributes: { sponsor: sponsor }
  sponsor: { index: r, about: "Whoever undertakes a project: LIPA, NYPA, or any other owner or developer" }
  penalty: { index: n, about: One financial penalty that the ISO collected }
  sale:
    index: t
    about: One sale or award of an owner's TCCs
    attributes: { seller: owner, sold_as: sale_kind, valid_from: date, valid_to: date }
  sale_kind:
    index: v
    about: How TCCs were sold, which decides the credit that their revenue enters
    members: [DirectSale, Auction, HistoricFixedPrice, NonHistoricFixedPrice, ETCNL, RCRR]
  point:
    index: l
    about: A load that takes wholesale transmission service, named as in Table 3 if it is listed there
    attributes: { paid_to: owner, locality: locality }
  circuit:
    index: k
    about: A circuit to another control area, by its identifier in Table 2
    attributes: { paid_to: owner, locality: locality }
    members: [
      "5018", "398", B3402, C3403, A2253, FE, "1385", "393", "69", E205W, BP76, "171", "6", "7", "1", "2",
      37-HS, 30-HW, 70-EH, "952", "956", J, K, "7040", PA302, PA301, L34P, L33P, PA27, PV-20]
  intertie:
    index: i
    about: All of NYPA's circuits to one control area
    members: [Vermont, Ontario, HydroQuebec]
  locality:
    index: j
    about: "A place of delivery for the gross receipts tax: MTA, NonMTA, a locality that 14.1.5 lists, or Elsewhere"
  plant:
    index: g
    about: A class of plant in NMPC's depreciation table
    members: [Transmission, ElectricGeneral, CommonGeneral, LargeMeters, Intangible]
  account: { index: a, about: A FERC plant account }
  correction:
    index: e
    about: An error in, or a change to, the data behind one of NMPC's annual updates
    attributes: { discovered: date }
