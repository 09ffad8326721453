# The company, and how it trades. Days are working days. Every name is made up.
company:
  name: Alderquay Furniture GmbH
  street: Erlenkai 8
  postalCode: '28217'
  city: Bremen
  countryCode: DE
  taxId: DE000000000
  email: office@alderquay.example.com
  bankDetails: Example Bank, IBAN DE00 0000 0000 0000 0000 00
  currencyCode: EUR

seed: 11
days: 122
locations: { materials: STORE, goods: DISPATCH }

# What one unit is worth in euros at first. The rate drifts from month to month.
currencies: { CHF: '1.06', GBP: '1.17' }

openingEntry:
  description: Opening balances
  lines:
    - { accountCode: '1000', debit: '215000' }
    - { accountCode: '1500', debit: '96000' }
    - { accountCode: '2500', credit: '90000' }
    - { accountCode: '3000', credit: '221000' }

monthlyEntries:
  - description: Wages and salaries
    lines: [{ accountCode: '6100', debit: '52600' }, { accountCode: '1000', credit: '52600' }]
  - description: Depreciation of machines
    lines: [{ accountCode: '6300', debit: '1150' }, { accountCode: '1590', credit: '1150' }]
  - description: Loan instalment
    lines:
      - { accountCode: '2500', debit: '1500' }
      - { accountCode: '6400', debit: '320' }
      - { accountCode: '1000', credit: '1820' }

monthlyBills:
  - partnerCode: KAIHOF
    lines: [{ description: Rent of the workshop, quantity: 1, unitPrice: '4200', taxPercent: 19, accountCode: '6200' }]
  - partnerCode: STROMTAL
    lines: [{ description: Electricity, quantity: 1, unitPrice: '860', taxPercent: 19, accountCode: '6200' }]

# Each is sent an order every so many days, in whole lots. One lot of each item is kept as a reserve.
suppliers:
  - { code: EICHGRUND, every: 19, leadTime: 5, lots: { OAK-26: 40, BEECH-20: 25, BIRCH-18: 50, LINO-GREY: 20 } }
  - {
      code: STAHLFORM,
      every: 29,
      leadTime: 8,
      lots: { FRAME-DESK: 20, FRAME-LIFT: 10, FRAME-CHAIR: 30, LEG-STEEL: 60 },
    }
  - code: BESCHLAG
    every: 38
    leadTime: 3
    lots:
      { SCREW-SET: 250, HINGE-110: 100, RUNNER-450: 50, HANDLE-128: 100, CASTOR-50: 100, OIL-CLEAR: 25, CARTON-L: 200 }
  - { code: FILZWERK, every: 52, leadTime: 6, lots: { FELT-MOSS: 25, FOAM-40: 20 } }
  - { code: LUMENHOF, every: 45, leadTime: 4, lots: { LAMP-ARC: 20, TRAY-CABLE: 40, ARM-MONITOR: 20 } }
supplierPaidAfter: 12

# paysAfter counts from the invoice. Abroad there is no tax, and prices in another currency are the list's times a factor.
customers:
  BRIGHTMOOR: { paysAfter: 19, discountPercent: 5 }
  KESTREL: { paysAfter: 9 }
  LINDENHOF: { paysAfter: 26 }
  NORDLICHT: { paysAfter: 20, discountPercent: 12 }
  OSTERFELD: { paysAfter: 22 }
  PIXELWERFT: { paysAfter: 7 }
  ROESTWERK: { paysAfter: 16 }
  TALBLICK: { paysAfter: 40 }
  QUERHAUS: { paysAfter: 24, discountPercent: 10 }
  VELDHAVEN: { paysAfter: 18, taxPercent: 0, discountPercent: 8 }
  FIRNLICHT: { paysAfter: 17, taxPercent: 0, priceFactor: '0.98' }
  HARROWMERE: { paysAfter: 23, taxPercent: 0, priceFactor: '0.9' }

# An everyday order is one of these, times a number up to largestMultiple.
everydayOrders: 40
largestMultiple: 3
baskets:
  - { DESK-140: 8, PEDESTAL: 8, TRAY-CABLE: 8 }
  - { DESK-LIFT: 6, ARM-MONITOR: 6, ASSEMBLY: 4 }
  - { TABLE-240: 2, CHAIR-FELT: 16 }
  - { TABLE-CAFE: 8, BENCH-160: 6 }
  - { DESK-180: 7, LAMP-ARC: 7 }
  - { SIDEBOARD: 4, SHELF-5: 7, PLANNING: 6 }

# What happens to an order, and how many days after it was written. What would happen after today does not.
courses:
  usual: { confirm: 0, start: 2, complete: 6, ship: 7, invoice: 7, pay: 7 }
  draft: {}
  quoted: { quote: 0 }
  cancelled: { confirm: 0, cancel: 2 }
  notInvoiced: { confirm: 0, start: 1, complete: 4, ship: 5 }
  unpaid: { confirm: 0, start: 2, complete: 6, ship: 7, invoice: 7 }
  partlyPaid: { confirm: 0, start: 2, complete: 6, ship: 7, invoice: 7, payHalf: 15 }
  partlyShipped: { confirm: 0, start: 1, complete: 5, shipHalf: 6, invoice: 6 }
  closed: { confirm: 0, start: 1, complete: 5, shipHalf: 6, invoice: 6, close: 12, pay: 12 }
  returned: { confirm: 0, start: 2, complete: 6, ship: 7, invoice: 7, returnOne: 11, pay: 11 }

notableOrders:
  - { daysAgo: 112, course: partlyPaid, customer: QUERHAUS, lines: { SHELF-5: 8, SIDEBOARD: 2 } }
  - { daysAgo: 84, course: closed, customer: OSTERFELD, lines: { DESK-140: 16 } }
  - { daysAgo: 72, course: unpaid, customer: ROESTWERK, lines: { TABLE-CAFE: 10, CHAIR-FELT: 12 } }
  - { daysAgo: 66, course: usual, customer: FIRNLICHT, lines: { DESK-LIFT: 12 } }
  - { daysAgo: 60, course: unpaid, customer: LINDENHOF, lines: { BENCH-160: 12, LAMP-ARC: 20 } }
  - { daysAgo: 51, course: returned, customer: KESTREL, lines: { CHAIR-FELT: 18, TABLE-240: 2 } }
  - { daysAgo: 43, course: cancelled, customer: PIXELWERFT, lines: { DESK-180: 10 } }
  - { daysAgo: 37, course: partlyPaid, customer: HARROWMERE, lines: { DESK-180: 14, PEDESTAL: 14 } }
  - { daysAgo: 9, course: partlyShipped, customer: BRIGHTMOOR, lines: { DESK-LIFT: 20, TRAY-CABLE: 20 } }
  - { daysAgo: 6, course: notInvoiced, customer: NORDLICHT, lines: { PEDESTAL: 12 } }
  - { daysAgo: 4, course: quoted, customer: TALBLICK, lines: { CHAIR-FELT: 60, TABLE-CAFE: 15, PLANNING: 12 } }
  - { daysAgo: 3, course: usual, customer: VELDHAVEN, lines: { SIDEBOARD: 6, SHELF-5: 10 } }
  - { daysAgo: 1, course: usual, customer: PIXELWERFT, lines: { DESK-LIFT: 8, ARM-MONITOR: 8 } }
  - { daysAgo: 0, course: draft, customer: KESTREL, lines: { TABLE-240: 1, CHAIR-FELT: 8 } }

# The newest inspection is still pending, the one before it finds this, and all others pass.
rejection:
  quantity: 6
  note: Six square metres are too damp and have begun to crack.
  checks:
    - { name: Moisture, expected: 8 to 10%, measured: 14%, passed: false }
    - { name: Surface, expected: No cracks or loose knots, measured: Cracks at the ends, passed: false }
approval:
  checks:
    - { name: Moisture, expected: 8 to 10%, measured: 9%, passed: true }
    - { name: Surface, expected: No cracks or loose knots, measured: Sound, passed: true }

today:
  - path: warehousing/transfers
    action: confirm
    body: { fromLocationCode: DISPATCH, toLocationCode: SHOWROOM, lines: [{ itemCode: LAMP-ARC, quantity: 3 }] }
  - path: warehousing/counts
    body: { locationCode: SHOWROOM }
  - path: orders/purchase-orders
    body: { partnerCode: FILZWERK, lines: [{ itemCode: FELT-MOSS, quantity: 50 }] }
  - path: orders/purchase-orders
    action: confirm
    body:
      partnerCode: STAHLFORM
      lines: [{ itemCode: FRAME-CHAIR, quantity: 60 }, { itemCode: LEG-STEEL, quantity: 120 }]
