sales_orders:
  permission: orders.sales-order.read
  description: Sales orders in every status.
  from: orders_sales__order
  columns:
    id: Its id in the API.
    code: Its number.
    status: Such as DRAFT, CONFIRMED, SHIPPED or CANCELLED.
    invoice_status: NOT_INVOICED, PARTLY_INVOICED or INVOICED.
    partner_code: The customer.
    partner_name: The customer's name on the order.
    date: Its date.
    delivery_date: When it is to be shipped.
    valid_until: The last day of a quote.
    reference: The customer's reference.
    note: A remark.
    currency_code: Its currency.
    net_total: Its sum before tax.
    tax_total: Its tax.
    total: Its sum with tax.
    ext: Its custom fields, by key.

sales_order_lines:
  permission: orders.sales-order.read
  description: The lines of sales orders, in the order's currency.
  from: orders_sales__line JOIN orders_sales__order head ON head.id = order_id
  columns:
    order_id: Its order.
    order_code: { sql: head.code, is: That order's number. }
    status: That order's status.
    date: That order's date.
    partner_code: The customer.
    currency_code: The currency.
    line_no: Its place in the order.
    item_code: The item.
    description: Its text.
    quantity: How many are ordered.
    uom_code: The unit.
    base_quantity: The quantity in the item's base unit.
    unit_price: The price of one.
    discount_percent: Its discount.
    tax_percent: Its tax rate.
    net_amount: Its amount before tax.
    tax_amount: Its share of the tax.
    shipped_quantity: { sql: delivered_quantity, is: How many were shipped. }
    returned_quantity: How many of those were returned.
    invoiced_quantity: How many were invoiced.

shipment_lines:
  permission: orders.sales-order.read
  description: The lines of shipments, and of their returns.
  from: >-
    orders_sales__delivery delivery
    JOIN orders_sales__order head ON head.id = order_id,
    jsonb_array_elements(delivery.lines) line
  columns:
    number: The number of the shipment or return.
    kind: DELIVERY or RETURN.
    date: { sql: delivery.date, is: Its date. }
    order_code: { sql: head.code, is: Its order. }
    partner_code: The customer.
    line_no:
      sql: "(line ->> 'lineNo')::integer"
      is: The order's line.
    item_code:
      sql: line ->> 'itemCode'
      is: The item.
    quantity:
      sql: "(line ->> 'quantity')::numeric"
      is: How many.
    uom_code:
      sql: line ->> 'uomCode'
      is: The unit.
    location_code:
      sql: line ->> 'locationCode'
      is: The location. Null for a service.
