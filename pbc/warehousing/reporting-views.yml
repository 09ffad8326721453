transfer_lines:
  permission: warehousing.transfer.read
  description: The lines of transfers between locations.
  from: warehousing__transfer_line JOIN warehousing__transfer head ON head.id = document_id
  columns:
    transfer_code: { sql: head.code, is: Its document. }
    status: DRAFT, CONFIRMED or CANCELLED.
    date: That document's date.
    from_location_code: Where the goods come from.
    to_location_code: Where they go.
    line_no: Its place in the document.
    item_code: The item.
    uom_code: The unit.
    quantity: How many.

count_lines:
  permission: warehousing.count.read
  description: The lines of stock counts.
  from: warehousing__count_line JOIN warehousing__count head ON head.id = document_id
  columns:
    count_code: { sql: head.code, is: Its document. }
    status: DRAFT, CONFIRMED or CANCELLED.
    date: That document's date.
    location_code: The location.
    line_no: Its place in the document.
    item_code: The item.
    uom_code: The unit.
    expected_quantity: What the books said.
    counted_quantity: What was found.

pick_lines:
  permission: warehousing.pick-list.read
  description: The lines of pick lists.
  from: warehousing__pick_line JOIN warehousing__pick_list head ON head.id = document_id
  columns:
    pick_list_code: { sql: head.code, is: Its document. }
    status: DRAFT, CONFIRMED or CANCELLED.
    date: That document's date.
    sales_order_code: The order that is picked.
    location_code: Where the goods are taken from.
    to_location_code: Where they are brought.
    line_no: Its place in the document.
    item_code: The item.
    uom_code: The unit.
    quantity: How many.
