entities:
  - name: WorkOrder
    table: production__work_order
    label: Work order
    path: /production/work-orders
    access: { read: production.work-order.read, update: production.work-order.update }
  - name: BillOfMaterials
    table: production__bill
    label: Bill of materials
    path: /production/bills-of-materials
    access: { read: production.bill.read, update: production.bill.update }
  - name: Routing
    table: production__routing
    description: The steps of making something.
    path: /production/routings
    access: { read: production.routing.read, update: production.routing.update }
  - name: ProductionSettings
    table: production__settings
    label: Production settings
    path: /production/settings
    access: { read: production.settings.read, update: production.settings.update }

permissions:
  - { key: production.work-order.read, description: See and export work orders. }
  - { key: production.work-order.create, description: Draft work orders. }
  - { key: production.work-order.update, description: Change work orders. }
  - { key: production.work-order.start, description: Start work orders. }
  - { key: production.work-order.complete, description: 'Complete work orders, which moves stock.' }
  - { key: production.work-order.scrap, description: Write off the materials or output of work orders. }
  - { key: production.work-order.cancel, description: Cancel work orders. }
  - { key: production.bill.read, description: See and export bills of materials. }
  - { key: production.bill.create, description: Create bills of materials. }
  - { key: production.bill.update, description: Change bills of materials. }
  - { key: production.bill.archive, description: Archive and restore bills of materials. }
  - { key: production.routing.read, description: See and export routings. }
  - { key: production.routing.create, description: Create routings. }
  - { key: production.routing.update, description: Change routings. }
  - { key: production.routing.archive, description: Archive and restore routings. }
  - { key: production.settings.read, description: See which sales get work orders. }
  - { key: production.settings.update, description: Choose which sales get work orders. }

menus:
  - {
      path: /production/work-orders,
      label: Work orders,
      section: Production,
      order: 600,
      permission: production.work-order.read,
    }
  - {
      path: /production/bills-of-materials,
      label: Bills of materials,
      section: Production,
      order: 610,
      permission: production.bill.read,
    }
  - {
      path: /production/routings,
      label: Routings,
      section: Production,
      order: 620,
      permission: production.routing.read,
    }
  - {
      path: /production/settings,
      label: Settings,
      section: Production,
      order: 630,
      permission: production.settings.read,
    }

customFields:
  - entity: WorkOrder
    key: production_priority
    type: enum
    allowedValues: [low, normal, high, urgent]
    labels: { en: Priority, de: Priorität, zh-CN: 优先级 }
  - entity: WorkOrder
    key: production_routing_notes
    type: string
    maxLength: 1000
    labels: { en: Routing notes, de: Hinweise zum Arbeitsplan, zh-CN: 工艺备注 }
