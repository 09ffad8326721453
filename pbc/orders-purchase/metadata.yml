entities:
  - name: PurchaseOrder
    table: orders_purchase__order
    label: Purchase order
    parts:
      - name: lines
        table: orders_purchase__line
        parent: order_id
        derived: [delivered_quantity, returned_quantity, invoiced_quantity, invoiced_net, invoiced_tax]
    path: /orders/purchase-orders
    access: { read: orders.purchase-order.read, update: orders.purchase-order.update }
    columns: [code, partnerName, date, status, invoiceStatus, total]
  - name: Receipt
    table: orders_purchase__delivery
    description: A receipt for a purchase order, or a return.
    path: /orders/receipts
    access: { read: orders.purchase-order.read, update: orders.purchase-order.receive }

permissions:
  - { key: orders.purchase-order.read, description: 'See and export purchase orders, their receipts and their bills.' }
  - { key: orders.purchase-order.create, description: Draft purchase orders. }
  - { key: orders.purchase-order.update, description: Change purchase orders and mark them as quotes. }
  - { key: orders.purchase-order.confirm, description: Confirm purchase orders. }
  - { key: orders.purchase-order.receive, description: Receive the goods of purchase orders. }
  - { key: orders.purchase-order.bill, description: Post bills for purchase orders. }
  - { key: orders.purchase-order.return, description: 'Book returns on purchase orders, with their credit notes.' }
  - { key: orders.purchase-order.credit, description: Post credit notes for purchase orders with no return. }
  - { key: orders.purchase-order.cancel, description: Cancel and close purchase orders. }

menus:
  - {
      path: /orders/purchase-orders,
      label: Purchase orders,
      section: Purchasing,
      order: 400,
      permission: orders.purchase-order.read,
    }
  - { path: /orders/receipts, label: Receipts, section: Purchasing, order: 410, permission: orders.purchase-order.read }
