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
    aliases:
      CentralHudson: [Central Hudson, CHG&E, Central Hudson Gas & Electric Corp., Central Hudson Gas & Electric Corporation]
      ConEd:
        - Con Ed
        - Con Edison
        - Consolidated Edison
        - Consolidated Edison Co. of NY, Inc.
        - Consolidated Edison Company of New York, Inc.
      LIPA: [Long Island Power Authority]
      NYSEG: [New York State Electric & Gas, New York State Electric & Gas Corporation]
      NMPC: [Niagara Mohawk, Niagara Mohawk Power Corporation, National Grid]
      OR: [O&R, Orange and Rockland, "Orange and Rockland Utilities, Inc."]
      RGE: [RG&E, Rochester Gas and Electric Corporation, Rochester Gas & Electric Corporation]
      NYPA: [New York Power Authority, Power Authority of the State of New York]
  project:
    index: p
    about: A project whose costs Schedule 16 recovers
    attributes:
      sponsor: sponsor
      # Both defaults are before Schedule 16 began, so a project with no dates counts in every period.
      recovery_from: { type: date, default: 2000-01-01 }
      offset_from: { type: date, default: 2000-01-01 }
  sponsor:
    index: r
    about: "Whoever undertakes a project: LIPA, NYPA, or any other owner or developer"
    aliases:
      LIPA: [Long Island Power Authority, The Long Island Power Authority, Long Island Power Authority (LIPA)]
      NYPA:
        - New York Power Authority
        - The New York Power Authority
        - New York Power Authority (NYPA)
        - Power Authority of the State of New York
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
    near_miss: error
    aliases:
      Brolton: [Brocton]
      Freeport: [Village of Freeport]
      General Motors: [Gen. Motors, "Gen. Motors (Massena, NY)", GM-Massena]
      Greenport: [Village of Greenport]
      Massena: [Town of Massena]
      Oneida-Madison: [Oneida -Madison]
      Plattsburgh: [City of Plattsburgh]
      Reynolds: [Reynolds Metals]
      Rockville Centre: [Rockville Ctr., Rockville Ctr, Village of Rockville Centre]
  circuit:
    index: k
    about: A circuit to another control area, by its identifier in Table 2
    attributes: { paid_to: owner, locality: locality }
    members:
      ["5018", "398", B3402, C3403, A2253, FE, "1385", "393", "69", E205W, BP76, "171", "6", "7", "1", "2", 37-HS,
       30-HW, 70-EH, "952", "956", J, K, "7040", PA302, PA301, L34P, L33P, PA27, PV-20]
  interconnection:
    index: b
    about: All of Table 2's circuits to one neighbouring control area
    members: [PJM, NE, OH, HQ]
    aliases:
      NE: [New England, ISO-NE, ISO New England]
      OH: [Ontario, Ontario Hydro, Ontario-Hydro, IESO]
      HQ: [HydroQuebec, Hydro-Quebec, Hydro Quebec, Quebec]
  intertie:
    index: i
    about: All of NYPA's circuits to one control area
    members: [Vermont, Ontario, HydroQuebec]
  locality:
    index: j
    about: "A place of delivery for the gross receipts tax: MTA, NonMTA, a locality that 14.1.5 lists, or Elsewhere"
    aliases:
      NonMTA: [non-MTA]
      City of Canandaigua: [Canandaigua]
      City of Rochester: [Rochester]
      Genesco: [Geneseo]
      Leroy: [Le Roy]
      Mt. Morris: [Mount Morris]
  plant:
    index: g
    about: A class of plant in NMPC's depreciation table
    members: [Transmission, ElectricGeneral, CommonGeneral, LargeMeters, Intangible]
    aliases:
      Transmission: [Transmission Plant]
      ElectricGeneral: [Electric General Plant]
      CommonGeneral: [Common General Plant]
      LargeMeters: [Large Meters]
      Intangible: [Intangible Plant]
  account: { index: a, about: A FERC plant account }
  correction:
    index: e
    about: An error in, or a change to, the data behind one of NMPC's annual updates
    attributes: { discovered: date }
  accounting_change:
    index: u
    about: A change in one of NMPC's accounting policies or practices
    attributes: { adopted: date }
  data_input: { index: f, about: A figure that NMPC's formula rate takes in }
