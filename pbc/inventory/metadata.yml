entities:
  - name: Location
    table: inventory__location
    description: A place where stock is kept.
    path: /inventory/locations
    access: { read: inventory.location.read, update: inventory.location.update }
  - name: StockMovement
    table: inventory__movement
    description: A row of the stock ledger.
    audit: false # a ledger is its own history
    path: /inventory/movements
    access: { read: inventory.stock.read, update: inventory.movement.create }

permissions:
  - key: inventory.location.read
    description: See locations.
  - key: inventory.location.create
    description: Create locations.
  - key: inventory.location.update
    description: Change locations.
  - key: inventory.location.archive
    description: Archive and restore locations.
  - key: inventory.stock.read
    description: See stock balances, movements and values.
  - key: inventory.movement.create
    description: Receive, issue and scrap stock by hand.
  - key: inventory.movement.reverse
    description: Reverse movements that were entered by hand.
  - key: inventory.opening-stock.import
    description: Import opening stock.
  - key: inventory.quarantine.release
    description: Release stock from quarantine without an inspection.

menus:
  - path: /inventory/balances
    label: Stock on hand
    section: Inventory
    order: 400
    permission: inventory.stock.read
  - path: /inventory/movements
    label: Stock movements
    section: Inventory
    order: 410
    permission: inventory.stock.read
  - path: /inventory/valuation
    label: Stock valuation
    section: Inventory
    order: 450
    permission: inventory.stock.read
  - path: /inventory/locations
    label: Locations
    section: Inventory
    order: 460
    permission: inventory.location.read
