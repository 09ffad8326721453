entities:
  - name: Item
    table: catalog__item
    description: A good or service that the company buys, makes or sells.
    path: /catalog/items
    access: { read: catalog.item.read, update: catalog.item.update }
    columns: [code, name, itemType, baseUomCode, salesPrice, purchasePrice, taxRateCode]
  - name: Uom
    table: catalog__uom
    label: Unit of measure
    path: /catalog/uoms
    access: { read: catalog.uom.read, update: catalog.uom.update }
  - name: TaxRate
    table: catalog__tax_rate
    label: Tax rate
    path: /catalog/tax-rates
    access: { read: catalog.tax-rate.read, update: catalog.tax-rate.update }
  - name: Price
    table: catalog__price
    description: An item's price for a partner, currency, quantity or period.
    path: /catalog/prices
    access: { read: catalog.price.read, update: catalog.price.update }
    columns: [itemCode, kind, partnerCode, minQuantity, unitPrice, currencyCode, validFrom, validTo]

permissions:
  - { key: catalog.item.read, description: See and export items. }
  - { key: catalog.item.create, description: Create items. }
  - { key: catalog.item.update, description: Change items. }
  - { key: catalog.item.archive, description: Archive and restore items. }
  - { key: catalog.item.import, description: 'Create, change and archive items from a file.' }
  - { key: catalog.uom.read, description: See and export units of measure. }
  - { key: catalog.uom.create, description: Create units of measure. }
  - { key: catalog.uom.update, description: Change units of measure. }
  - { key: catalog.uom.archive, description: Archive and restore units of measure. }
  - { key: catalog.tax-rate.read, description: See and export tax rates. }
  - { key: catalog.tax-rate.create, description: Create tax rates. }
  - { key: catalog.tax-rate.update, description: Change tax rates. }
  - { key: catalog.tax-rate.archive, description: Archive and restore tax rates. }
  - { key: catalog.price.read, description: See and export prices. }
  - { key: catalog.price.create, description: Create prices. }
  - { key: catalog.price.update, description: Change prices. }
  - { key: catalog.price.archive, description: Archive and restore prices. }

menus:
  - { path: /catalog/items, label: Items, section: Catalog, order: 100, permission: catalog.item.read }
  - { path: /catalog/prices, label: Prices, section: Catalog, order: 110, permission: catalog.price.read }
  - { path: /catalog/tax-rates, label: Tax rates, section: Catalog, order: 120, permission: catalog.tax-rate.read }
  - { path: /catalog/uoms, label: Units of measure, section: Catalog, order: 130, permission: catalog.uom.read }
