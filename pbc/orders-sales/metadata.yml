entities:
  - name: SalesOrder
    table: orders_sales__order
    label: Sales order
    parts:
      - name: lines
        table: orders_sales__line
        parent: order_id
        derived: [delivered_quantity, returned_quantity, invoiced_quantity, invoiced_net, invoiced_tax]
    path: /orders/sales-orders
    access: { read: orders.sales-order.read, update: orders.sales-order.update }
    columns: [code, partnerName, date, status, invoiceStatus, total]
  - name: Shipment
    table: orders_sales__delivery
    description: A shipment for a sales order, or a return.
    path: /orders/shipments
    access: { read: orders.sales-order.read, update: orders.sales-order.ship }

permissions:
  - { key: orders.sales-order.read, description: 'See and export sales orders, their shipments and their invoices.' }
  - { key: orders.sales-order.create, description: Draft sales orders. }
  - { key: orders.sales-order.update, description: Change sales orders and mark them as quotes. }
  - { key: orders.sales-order.confirm, description: Confirm sales orders. }
  - { key: orders.sales-order.ship, description: Ship the goods of sales orders. }
  - { key: orders.sales-order.invoice, description: Post invoices for sales orders. }
  - { key: orders.sales-order.return, description: 'Book returns on sales orders, with their credit notes.' }
  - { key: orders.sales-order.credit, description: Post credit notes for sales orders with no return. }
  - { key: orders.sales-order.cancel, description: Cancel and close sales orders. }

menus:
  - { path: /orders/sales-orders, label: Sales orders, section: Sales, order: 300, permission: orders.sales-order.read }
  - { path: /orders/shipments, label: Shipments, section: Sales, order: 310, permission: orders.sales-order.read }
