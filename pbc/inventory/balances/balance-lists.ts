import type { LocationType } from '../../../api/v1/index.js';
import { Field, oneOf } from '../../../platform/http/index.js';
import { code, money, number, type ListDefinition } from '../../../platform/records/index.js';

class Balance {
  @Field(code()) itemCode!: string;
  @Field(code()) locationCode!: string;
  @Field(oneOf(['STORAGE', 'QUARANTINE'])) locationType!: LocationType;
  @Field(number()) quantity!: number;
  @Field(code()) uomCode!: string;
  @Field(money(), "Its share of the item's value. The shares add up to that value.") value!: string;
}

class ItemValuation {
  @Field(code()) itemCode!: string;
  @Field(number()) quantity!: number;
  @Field(code()) uomCode!: string;
  @Field(money(), 'The average, to six places at most.') unitCost!: string;
  @Field(money()) value!: string;
}

/** SQL for a unit cost as `toPrice` spells it. Adding the zero brings back the places of the value's currency. */
export function unitCostOf(value: string, quantity: string): string {
  return `(trim_scale(round(${value} / ${quantity}, 6)) + ${value} * 0)`;
}

/** What has changed the item called `stock` since the day `$1`. */
const AFTER_THE_DAY = `
  LATERAL (SELECT sum(quantity) AS quantity, sum(value) AS value FROM inventory__movement
    WHERE item_code = stock.item_code AND date > $1::date) moved,
  LATERAL (SELECT sum(value) AS value FROM inventory__correction
    WHERE item_code = stock.item_code AND date > $1::date) corrected`;

/** Each share is the difference of two rounded running totals, so no cent is lost between locations. */
const valueUpTo = (quantity: string) =>
  `round(record.item_value * (${quantity}) / coalesce(nullif(record.item_quantity, 0), 1), scale(record.item_value))`;

/** At the end of the day `$1`, or with every movement if that is null. */
export const BALANCES: ListDefinition<Balance> = {
  name: 'stock-balances',
  shape: Balance,
  table: `(
    SELECT balance.item_code, balance.location_code, stock.uom_code, held.quantity,
      sum(held.quantity) OVER (PARTITION BY balance.item_code) AS item_quantity,
      stock.value - coalesce(moved.value, 0) - coalesce(corrected.value, 0) AS item_value,
      sum(held.quantity) OVER (PARTITION BY balance.item_code ORDER BY balance.location_code) AS running_quantity
    FROM inventory__item_stock stock, ${AFTER_THE_DAY}, inventory__balance balance,
      LATERAL (SELECT balance.quantity - coalesce(sum(quantity), 0) AS quantity FROM inventory__movement
        WHERE item_code = balance.item_code AND location_code = balance.location_code AND date > $1::date) held
    WHERE balance.item_code = stock.item_code)`,
  joins: 'JOIN inventory__location location ON location.code = record.location_code',
  sql: {
    locationType: 'location.type',
    value: `(${valueUpTo('record.running_quantity')} - ${valueUpTo('record.running_quantity - record.quantity')})`,
  },
  search: ['itemCode', 'locationCode'],
  order: 'itemCode,locationCode',
};

/** At the end of the day `$1`. Worked back from the totals, since the days that people ask for are recent ones. */
export const VALUATION: ListDefinition<ItemValuation> = {
  name: 'stock-valuation',
  shape: ItemValuation,
  table: `(
    SELECT stock.item_code, stock.uom_code, stock.quantity - coalesce(moved.quantity, 0) AS quantity,
      stock.value - coalesce(moved.value, 0) - coalesce(corrected.value, 0) AS value
    FROM inventory__item_stock stock, ${AFTER_THE_DAY}
    WHERE stock.quantity > coalesce(moved.quantity, 0))`,
  sql: { unitCost: unitCostOf('record.value', 'nullif(record.quantity, 0)') },
  search: ['itemCode'],
  order: 'itemCode',
};
