entities:
  - name: Item
    table: catalog__item
    description: A good or service that the company buys, makes or sells.
  - name: Uom
    table: catalog__uom
    label: Unit of measure
  - name: TaxRate
    table: catalog__tax_rate
    label: Tax rate
  - name: Price
    table: catalog__price
    description: An item's price for a partner, currency, quantity or period.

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
