import { date, Field, Optional } from '../../../platform/http/index.js';
import { code, notNegative } from '../../../platform/records/index.js';
import type { ImportDefinition } from '../../../platform/tables/index.js';

export class OpeningRow {
  @Field(code()) itemCode!: string;
  @Field(code()) locationCode!: string;
  @Field(notNegative()) quantity!: string;
  @Optional(code()) uomCode?: string;
  @Optional(notNegative()) unitCost?: string;
  @Optional(notNegative()) value?: string;
  @Optional(date()) date?: string;
}

export const OPENING_FILE: ImportDefinition<OpeningRow> = {
  shape: OpeningRow,
  key: ['itemCode', 'locationCode'],
  headers: {
    itemCode: ['item', 'code', 'item number', 'sku', 'Artikel', 'Artikelnummer', '物料', '物料编码'],
    locationCode: ['location', 'warehouse', 'Lager', 'Lagerort', '库位', '仓库'],
    quantity: ['qty', 'on hand', 'Menge', 'Bestand', '数量'],
    uomCode: ['unit', 'uom', 'Einheit', '单位'],
    unitCost: ['cost', 'unit price', 'Einstandspreis', 'Stückkosten', '单位成本', '单价'],
    value: ['total', 'total cost', 'Wert', 'Gesamtwert', '金额'],
    date: ['as of', 'Datum', 'Stichtag', '日期'],
  },
};
