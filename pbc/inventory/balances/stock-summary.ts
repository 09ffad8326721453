import { date, Field, integer, listOf, text } from '../../../platform/http/index.js';
import { code, currencyCode, money } from '../../../platform/records/index.js';
import { VALUATION } from './balance-lists.js';

const LARGEST_ITEMS = 6;

class ItemValue {
  @Field(code()) itemCode!: string;
  @Field(text()) name!: string;
  @Field(money()) value!: string;
}

export class StockSummary {
  @Field(date()) date!: string;
  @Field(currencyCode()) currencyCode!: string;
  @Field(money()) value!: string;
  @Field(integer(), 'How many items are in stock.') itemCount!: number;
  @Field(listOf(ItemValue), `The ${LARGEST_ITEMS} items that are worth most.`) largest!: ItemValue[];
}

export interface LargestItem extends Pick<ItemValue, 'itemCode' | 'value'> {
  readonly totalValue: string;
  readonly itemCount: number;
}

/** At the end of the day `$1`. Each row also has the totals of all items. */
export const LARGEST_STOCK = `
  SELECT item_code AS "itemCode", value, sum(value) OVER () AS "totalValue", count(*) OVER ()::integer AS "itemCount"
  FROM ${VALUATION.table} stock ORDER BY value DESC, item_code LIMIT ${LARGEST_ITEMS}`;
