locations:
  permission: inventory.location.read
  description: Where stock is kept.
  from: inventory__location
  columns:
    id: Its id in the API.
    code: Its unique code.
    name: Its name.
    type: STORAGE or QUARANTINE.
    archived: Whether it is no longer in use.
    ext: Its custom fields, by key.

stock_balances:
  permission: inventory.stock.read
  description: What is on hand of each item at each location.
  from: inventory__balance balance JOIN inventory__item_stock stock USING (item_code)
  columns:
    item_code: The item.
    location_code: The location.
    quantity: { sql: balance.quantity, is: How many are there. }
    uom_code: The unit.

stock_values:
  permission: inventory.stock.read
  description: What is on hand of each item in all, and what it is worth.
  from: inventory__item_stock
  columns:
    item_code: The item.
    quantity: How many there are.
    uom_code: The unit.
    value: Their value in the company's currency.

stock_movements:
  permission: inventory.stock.read
  description: The stock ledger.
  from: inventory__movement
  columns:
    id: Its id in the API.
    sequence: The order of posting.
    date: The day that it counts for.
    reason: Why the stock moved, such as RECEIPT or ISSUE.
    item_code: The item.
    location_code: The location.
    quantity: How many came in. Negative if they went out.
    uom_code: The unit.
    value: The change of value when it was posted.
    reference_type: The kind of document that caused it.
    reference_code: That document.
    reversal_of: The id of the movement that it reverses.
    note: A remark.
    created_by: Who posted it.

stock_value_corrections:
  permission: inventory.stock.read
  description: Later changes to the value of movements. With the movements' values they add up to the stock's.
  from: inventory__correction
  columns:
    movement_id: The movement.
    date: The day that it counts for.
    item_code: The item.
    value: The change of value.
