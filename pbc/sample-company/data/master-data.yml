# What is set up before the first day: each record is the body of a POST to its path. Every name is made up.
catalog/tax-rates:
  - { code: STANDARD, name: Standard rate, percent: 19 }
  - { code: REDUCED, name: Reduced rate, percent: 7 }

inventory/locations:
  - { code: STORE, name: Materials store }
  - { code: DISPATCH, name: Finished goods and dispatch }
  - { code: SHOWROOM, name: Showroom }

catalog/items:
  - code: DESK-140
    name: 'Oak desk, 140 cm'
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '520.00'
  - code: DESK-180
    name: 'Oak desk, 180 cm'
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '640.00'
  - code: DESK-LIFT
    name: 'Standing desk, 160 cm'
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '890.00'
  - code: TABLE-240
    name: 'Meeting table, 240 cm'
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '1180.00'
  - code: TABLE-CAFE
    name: Café table
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '310.00'
  - code: CHAIR-FELT
    name: Felt chair
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '215.00'
  - code: BENCH-160
    name: 'Oak bench, 160 cm'
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '395.00'
  - code: SHELF-5
    name: Shelf with five boards
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '360.00'
  - code: SIDEBOARD
    name: Sideboard with two doors
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '760.00'
  - code: PEDESTAL
    name: Pedestal with three drawers
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '345.00'
  - code: LAMP-ARC
    name: Desk lamp Arc
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '129.00'
    purchasePrice: '58.00'
  - code: TRAY-CABLE
    name: Cable tray
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '39.00'
    purchasePrice: '14.00'
  - code: ARM-MONITOR
    name: Monitor arm
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    salesPrice: '109.00'
    purchasePrice: '47.00'
  - code: OAK-26
    name: 'Oak board, 26 mm'
    itemType: GOOD
    baseUomCode: m2
    taxRateCode: STANDARD
    purchasePrice: '68.00'
  - code: BEECH-20
    name: 'Beech board, 20 mm'
    itemType: GOOD
    baseUomCode: m2
    taxRateCode: STANDARD
    purchasePrice: '41.00'
  - code: BIRCH-18
    name: 'Birch plywood, 18 mm'
    itemType: GOOD
    baseUomCode: m2
    taxRateCode: STANDARD
    purchasePrice: '27.50'
  - code: LINO-GREY
    name: 'Desk linoleum, grey'
    itemType: GOOD
    baseUomCode: m2
    taxRateCode: STANDARD
    purchasePrice: '32.00'
  - code: FRAME-DESK
    name: Steel desk frame
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    purchasePrice: '74.00'
  - code: FRAME-LIFT
    name: Lifting frame with motor
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    purchasePrice: '236.00'
  - code: FRAME-CHAIR
    name: Steel chair frame
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    purchasePrice: '29.00'
  - code: LEG-STEEL
    name: Steel table leg
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    purchasePrice: '17.80'
  - code: SCREW-SET
    name: Set of screws and dowels
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    purchasePrice: '1.35'
  - code: HINGE-110
    name: Soft-close hinge
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    purchasePrice: '3.40'
  - code: RUNNER-450
    name: 'Drawer runners, 450 mm'
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    purchasePrice: '9.60'
  - code: HANDLE-128
    name: 'Handle, brushed steel'
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    purchasePrice: '4.20'
  - code: CASTOR-50
    name: 'Castor, 50 mm'
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    purchasePrice: '2.75'
  - code: OIL-CLEAR
    name: 'Hard wax oil, clear'
    itemType: GOOD
    baseUomCode: l
    taxRateCode: STANDARD
    purchasePrice: '24.00'
  - code: CARTON-L
    name: Shipping carton
    itemType: GOOD
    baseUomCode: ea
    taxRateCode: STANDARD
    purchasePrice: '3.10'
  - code: FELT-MOSS
    name: 'Wool felt, moss green'
    itemType: GOOD
    baseUomCode: m2
    taxRateCode: STANDARD
    purchasePrice: '36.00'
  - code: FOAM-40
    name: 'Seat foam, 40 mm'
    itemType: GOOD
    baseUomCode: m2
    taxRateCode: STANDARD
    purchasePrice: '18.50'
  - code: ASSEMBLY
    name: Assembly on site
    itemType: SERVICE
    baseUomCode: h
    taxRateCode: STANDARD
    salesPrice: '68.00'
  - code: PLANNING
    name: Room planning
    itemType: SERVICE
    baseUomCode: h
    taxRateCode: STANDARD
    salesPrice: '95.00'

partners/partners:
  - code: BRIGHTMOOR
    name: Brightmoor Coworking GmbH
    type: CUSTOMER
    street: Speicherweg 12
    postalCode: '20457'
    city: Hamburg
    countryCode: DE
    email: purchasing@brightmoor.example.com
    paymentTermsCode: NET30
  - code: KESTREL
    name: Kestrel & Vane Architekten
    type: CUSTOMER
    street: Zirkelgasse 4
    postalCode: '10435'
    city: Berlin
    countryCode: DE
    email: purchasing@kestrel.example.com
    paymentTermsCode: NET14
  - code: LINDENHOF
    name: Hotel Lindenhof am Wehr
    type: CUSTOMER
    street: Am Wehr 1
    postalCode: '79098'
    city: Freiburg
    countryCode: DE
    email: purchasing@lindenhof.example.com
    paymentTermsCode: NET30
    locale: de
  - code: NORDLICHT
    name: Nordlicht Bürowelten KG
    type: CUSTOMER
    street: Werftallee 88
    postalCode: '24143'
    city: Kiel
    countryCode: DE
    email: purchasing@nordlicht.example.com
    paymentTermsCode: NET30
  - code: OSTERFELD
    name: Osterfeld Akademie gGmbH
    type: CUSTOMER
    street: Campusring 3
    postalCode: '07743'
    city: Jena
    countryCode: DE
    email: purchasing@osterfeld.example.com
    paymentTermsCode: NET30
  - code: PIXELWERFT
    name: Pixelwerft Software AG
    type: CUSTOMER
    street: Ladestraße 27
    postalCode: '50679'
    city: Köln
    countryCode: DE
    email: purchasing@pixelwerft.example.com
    paymentTermsCode: NET14
  - code: ROESTWERK
    name: Röstwerk Sieben Cafés
    type: CUSTOMER
    street: Mühlgraben 7
    postalCode: '04109'
    city: Leipzig
    countryCode: DE
    email: purchasing@roestwerk.example.com
    paymentTermsCode: NET14
  - code: TALBLICK
    name: Talblick Kliniken GmbH
    type: CUSTOMER
    street: Höhenweg 40
    postalCode: '34131'
    city: Kassel
    countryCode: DE
    email: purchasing@talblick.example.com
    paymentTermsCode: NET60
    locale: de
  - code: QUERHAUS
    name: Querhaus Einrichtungen
    type: CUSTOMER
    street: Tuchmacherhof 9
    postalCode: '86150'
    city: Augsburg
    countryCode: DE
    email: purchasing@querhaus.example.com
    paymentTermsCode: NET14
  - code: VELDHAVEN
    name: Veldhaven Interieur B.V.
    type: CUSTOMER
    street: Zaagmolenkade 15
    postalCode: '3511 AB'
    city: Utrecht
    countryCode: NL
    email: purchasing@veldhaven.example.com
    paymentTermsCode: NET30
  - code: FIRNLICHT
    name: Firnlicht Büro AG
    type: CUSTOMER
    street: Gletschergasse 6
    postalCode: '6003'
    city: Luzern
    countryCode: CH
    email: purchasing@firnlicht.example.com
    paymentTermsCode: NET30
    currencyCode: CHF
    locale: de
  - code: HARROWMERE
    name: Harrowmere Studios Ltd
    type: CUSTOMER
    street: 18 Ropewalk Yard
    postalCode: 'BS1 6XN'
    city: Bristol
    countryCode: GB
    email: purchasing@harrowmere.example.com
    paymentTermsCode: NET30
    currencyCode: GBP
  - code: EICHGRUND
    name: Sägewerk Eichgrund GmbH
    type: SUPPLIER
    street: Forstweg 2
    postalCode: '37603'
    city: Holzminden
    countryCode: DE
    email: sales@eichgrund.example.com
    paymentTermsCode: NET30
  - code: STAHLFORM
    name: Stahlform Lennetal KG
    type: SUPPLIER
    street: Hammerwerk 31
    postalCode: '58762'
    city: Altena
    countryCode: DE
    email: sales@stahlform.example.com
    paymentTermsCode: NET30
  - code: BESCHLAG
    name: Beschlaghaus Weserbogen
    type: SUPPLIER
    street: Gewerbepark 14
    postalCode: '32423'
    city: Minden
    countryCode: DE
    email: sales@beschlag.example.com
    paymentTermsCode: NET14
  - code: FILZWERK
    name: Filzwerk Auenland
    type: SUPPLIER
    street: Walkmühle 5
    postalCode: '89537'
    city: Giengen
    countryCode: DE
    email: sales@filzwerk.example.com
    paymentTermsCode: NET30
  - code: LUMENHOF
    name: Lumenhof Zubehör GmbH
    type: SUPPLIER
    street: Lichtenberger Ring 60
    postalCode: '59755'
    city: Arnsberg
    countryCode: DE
    email: sales@lumenhof.example.com
    paymentTermsCode: NET30
  - code: KAIHOF
    name: Kaihof Gewerbeimmobilien
    type: SUPPLIER
    street: Erlenkai 1
    postalCode: '28217'
    city: Bremen
    countryCode: DE
    email: sales@kaihof.example.com
    paymentTermsCode: NET14
  - code: STROMTAL
    name: Stromtal Energie GmbH
    type: SUPPLIER
    street: Turbinenstraße 10
    postalCode: '28237'
    city: Bremen
    countryCode: DE
    email: sales@stromtal.example.com
    paymentTermsCode: NET14

production/routings:
  - code: JOINERY
    name: Cut, finish and assemble
    operations:
      - { name: Cut to size, workCenter: Panel saw, setupMinutes: 20, minutesPerUnit: 12 }
      - { name: Sand and oil, workCenter: Finishing, setupMinutes: 10, minutesPerUnit: 25 }
      - { name: Assemble and pack, workCenter: Assembly, setupMinutes: 5, minutesPerUnit: 18 }
  - code: UPHOLSTERY
    name: Upholster and assemble
    operations:
      - { name: Cut felt and foam, workCenter: Cutting table, setupMinutes: 15, minutesPerUnit: 6 }
      - { name: Upholster and pack, workCenter: Assembly, setupMinutes: 5, minutesPerUnit: 22 }

production/bills-of-materials:
  - itemCode: DESK-140
    routingCode: JOINERY
    components:
      - { itemCode: OAK-26, quantity: 1.1 }
      - { itemCode: FRAME-DESK, quantity: 1 }
      - { itemCode: OIL-CLEAR, quantity: 0.15 }
      - { itemCode: SCREW-SET, quantity: 1 }
      - { itemCode: CARTON-L, quantity: 1 }
  - itemCode: DESK-180
    routingCode: JOINERY
    components:
      - { itemCode: OAK-26, quantity: 1.55 }
      - { itemCode: FRAME-DESK, quantity: 1 }
      - { itemCode: OIL-CLEAR, quantity: 0.2 }
      - { itemCode: SCREW-SET, quantity: 1 }
      - { itemCode: CARTON-L, quantity: 1 }
  - itemCode: DESK-LIFT
    routingCode: JOINERY
    components:
      - { itemCode: BIRCH-18, quantity: 1.4 }
      - { itemCode: LINO-GREY, quantity: 1.4 }
      - { itemCode: FRAME-LIFT, quantity: 1 }
      - { itemCode: SCREW-SET, quantity: 1 }
      - { itemCode: CARTON-L, quantity: 1 }
  - itemCode: TABLE-240
    routingCode: JOINERY
    components:
      - { itemCode: OAK-26, quantity: 3.1 }
      - { itemCode: LEG-STEEL, quantity: 6 }
      - { itemCode: OIL-CLEAR, quantity: 0.4 }
      - { itemCode: SCREW-SET, quantity: 1 }
      - { itemCode: CARTON-L, quantity: 1 }
  - itemCode: TABLE-CAFE
    routingCode: JOINERY
    components:
      - { itemCode: BEECH-20, quantity: 0.7 }
      - { itemCode: LEG-STEEL, quantity: 4 }
      - { itemCode: OIL-CLEAR, quantity: 0.1 }
      - { itemCode: SCREW-SET, quantity: 1 }
      - { itemCode: CARTON-L, quantity: 1 }
  - itemCode: CHAIR-FELT
    routingCode: UPHOLSTERY
    components:
      - { itemCode: FRAME-CHAIR, quantity: 1 }
      - { itemCode: FELT-MOSS, quantity: 0.6 }
      - { itemCode: FOAM-40, quantity: 0.3 }
      - { itemCode: BIRCH-18, quantity: 0.3 }
      - { itemCode: SCREW-SET, quantity: 1 }
      - { itemCode: CARTON-L, quantity: 1 }
  - itemCode: BENCH-160
    routingCode: JOINERY
    components:
      - { itemCode: OAK-26, quantity: 0.9 }
      - { itemCode: LEG-STEEL, quantity: 4 }
      - { itemCode: OIL-CLEAR, quantity: 0.12 }
      - { itemCode: SCREW-SET, quantity: 1 }
      - { itemCode: CARTON-L, quantity: 1 }
  - itemCode: SHELF-5
    routingCode: JOINERY
    components:
      - { itemCode: BIRCH-18, quantity: 3.6 }
      - { itemCode: OIL-CLEAR, quantity: 0.3 }
      - { itemCode: SCREW-SET, quantity: 1 }
      - { itemCode: CARTON-L, quantity: 1 }
  - itemCode: SIDEBOARD
    routingCode: JOINERY
    components:
      - { itemCode: BEECH-20, quantity: 4.2 }
      - { itemCode: HINGE-110, quantity: 4 }
      - { itemCode: HANDLE-128, quantity: 2 }
      - { itemCode: OIL-CLEAR, quantity: 0.35 }
      - { itemCode: SCREW-SET, quantity: 1 }
      - { itemCode: CARTON-L, quantity: 1 }
  - itemCode: PEDESTAL
    routingCode: JOINERY
    components:
      - { itemCode: BIRCH-18, quantity: 2 }
      - { itemCode: RUNNER-450, quantity: 3 }
      - { itemCode: HANDLE-128, quantity: 3 }
      - { itemCode: CASTOR-50, quantity: 4 }
      - { itemCode: SCREW-SET, quantity: 1 }
      - { itemCode: CARTON-L, quantity: 1 }

quality/plans:
  - itemCode: OAK-26
    onProduction: false
    checks:
      - { name: Moisture, expected: 8 to 10% }
      - { name: Surface, expected: No cracks or loose knots }
