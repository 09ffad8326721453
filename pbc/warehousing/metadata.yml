entities:
  - name: StockTransfer
    table: warehousing__transfer
    description: Goods that move from one location to another.
    parts: [{ name: lines, table: warehousing__transfer_line, parent: document_id }]
    path: /warehousing/transfers
    access: { read: warehousing.transfer.read, update: warehousing.transfer.update }
  - name: StockCount
    table: warehousing__count
    description: What was found at a location, against what the ledger expected.
    parts: [{ name: lines, table: warehousing__count_line, parent: document_id }]
    path: /warehousing/counts
    access: { read: warehousing.count.read, update: warehousing.count.update }
  - name: PickList
    table: warehousing__pick_list
    description: Which goods to fetch from where.
    parts: [{ name: lines, table: warehousing__pick_line, parent: document_id }]
    path: /warehousing/pick-lists
    access: { read: warehousing.pick-list.read, update: warehousing.pick-list.create }

permissions:
  - key: warehousing.transfer.read
    description: See transfers.
  - key: warehousing.transfer.create
    description: Draft transfers.
  - key: warehousing.transfer.update
    description: Change draft transfers.
  - key: warehousing.transfer.confirm
    description: Confirm transfers, which moves their stock.
  - key: warehousing.transfer.cancel
    description: Cancel transfers, confirmed ones too.
  - key: warehousing.count.read
    description: See counts.
  - key: warehousing.count.create
    description: Start counts.
  - key: warehousing.count.update
    description: Enter counted quantities.
  - key: warehousing.count.confirm
    description: Confirm counts, which books their differences.
  - key: warehousing.count.cancel
    description: Cancel counts, confirmed ones too.
  - key: warehousing.pick-list.read
    description: See pick lists.
  - key: warehousing.pick-list.create
    description: Create pick lists.
  - key: warehousing.pick-list.confirm
    description: Confirm pick lists.
  - key: warehousing.pick-list.cancel
    description: Cancel pick lists, confirmed ones too.

menus:
  - path: /warehousing/transfers
    label: Transfers
    section: Inventory
    order: 420
    permission: warehousing.transfer.read
  - path: /warehousing/pick-lists
    label: Pick lists
    section: Inventory
    order: 430
    permission: warehousing.pick-list.read
  - path: /warehousing/counts
    label: Stock counts
    section: Inventory
    order: 440
    permission: warehousing.count.read
