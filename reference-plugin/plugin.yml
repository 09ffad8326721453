id: printing-shop
version: 1.0.0
api: '^1'
main: index.js
capabilities:
  facades:
    catalog: read
  events:
    publish: [production.work-order.requested]
