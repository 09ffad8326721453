items:
  permission: catalog.item.read
  description: Goods and services.
  from: catalog__item
  columns:
    id: Its id in the API.
    code: Its unique code.
    name: Its name.
    item_type: GOOD or SERVICE.
    base_uom_code: The unit in which it is stocked.
    description: A longer text.
    barcode: Its barcode.
    sales_price: The price of one base unit where no price list applies.
    purchase_price: The same for buying it.
    tax_rate_code: Its usual tax rate.
    archived: Whether it is no longer in use.
    ext: Its custom fields, by key.

units:
  permission: catalog.uom.read
  description: Units of measure.
  from: catalog__uom
  columns:
    code: Its unique code.
    name: Its name.
    dimension: What it measures, such as mass.
    archived: Whether it is no longer in use.

tax_rates:
  permission: catalog.tax-rate.read
  description: Tax rates.
  from: catalog__tax_rate
  columns:
    code: Its unique code.
    name: Its name.
    percent: The rate.
    archived: Whether it is no longer in use.

prices:
  permission: catalog.price.read
  description: The price list.
  from: catalog__price
  columns:
    item_code: The item.
    kind: SALES or PURCHASE.
    currency_code: Its currency.
    partner_code: The partner that it is for. Null for all.
    min_quantity: The quantity from which it applies.
    unit_price: The price of one base unit.
    valid_from: Its first day.
    valid_to: Its last day.
    archived: Whether it is no longer in use.
