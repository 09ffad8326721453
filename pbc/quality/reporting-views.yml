inspections:
  permission: quality.inspection.read
  description: Inspections of goods received or made.
  from: quality__inspection
  columns:
    id: Its id in the API.
    code: Its number.
    status: PENDING, APPROVED, PARTLY_REJECTED, REJECTED or CANCELLED.
    source_type: The kind of document that brought the goods.
    source_code: That document.
    item_code: The item.
    location_code: Where the goods are.
    quantity: How many are inspected.
    uom_code: The unit.
    rejected_quantity: How many were rejected.
    released_quantity: How many of those were released after all.
    scrapped_quantity: How many of those were scrapped.
    returned_quantity: How many of those were returned.
    held_quantity: How many of those are still in quarantine.
    checks: The checks and their results, as a JSON array.
    decided_by: Who decided it.
    decided_at: When that was.
    created_at: When it was opened.
