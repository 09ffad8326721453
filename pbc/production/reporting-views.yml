work_orders:
  permission: production.work-order.read
  description: What is to be made, and how far it is.
  from: production__work_order
  columns:
    id: Its id in the API.
    code: Its number.
    status: DRAFT, IN_PROGRESS, COMPLETED, SCRAPPED or CANCELLED.
    output_item_code: The item to make.
    output_quantity: How many are planned.
    completed_quantity: How many were made.
    spoiled_quantity: How many were spoiled.
    scrapped_quantity: How many were scrapped.
    location_code: Where the output goes.
    due_date: When it is due.
    started_on: When it was started.
    completed_on: When it was completed.
    source_sales_order_code: The sales order that it is for.
    source_reference: What else asked for it.
    ext: Its custom fields, by key.

work_order_inputs:
  permission: production.work-order.read
  description: The materials of work orders.
  from: production__work_order, jsonb_array_elements(inputs) input
  columns:
    work_order_code: { sql: code, is: The work order. }
    status: Its status.
    item_code:
      sql: input ->> 'itemCode'
      is: The material.
    quantity:
      sql: "(input ->> 'quantity')::numeric"
      is: How much the whole work order needs, in the base unit.
    location_code:
      sql: input ->> 'locationCode'
      is: Where it is taken from.

bill_components:
  permission: production.bill.read
  description: The lines of bills of materials.
  from: production__bill, jsonb_array_elements(components) component
  columns:
    bill_id: { sql: id, is: The bill. }
    item_code: The item that it makes.
    output_quantity: { sql: quantity, is: How many of those the components are for. }
    routing_code: The routing.
    component_code:
      sql: component ->> 'itemCode'
      is: The component.
    quantity:
      sql: "(component ->> 'quantity')::numeric"
      is: How much of it.
    uom_code:
      sql: component ->> 'uomCode'
      is: The unit.
    archived: Whether the bill is no longer in use.
