import { Injectable } from '@nestjs/common';
import {
  CatalogFacade,
  CompanyFacade,
  message,
  type CatalogItem,
  type FieldProblemInput,
  type ItemQuantity,
  type MeasuredLine,
  type PricedLine,
  type PriceRequest,
} from '../../api/v1/index.js';
import { Decimal, toPrice, toQuantity } from '../../platform/decimal/index.js';
import { invalidFields } from '../../platform/http/index.js';
import { fieldPath } from '../../platform/http/shapes/invalid-fields.js';
import { Database } from '../../platform/persistence/database.js';
import { Prices } from './prices/prices.js';
import { baseUnitsPer, type MeasuredItem, type Ratio, type UnitSize } from './units/convert-units.js';

const ITEMS_BY_CODE = {
  name: 'catalog-items-by-code',
  text: `SELECT item.id, item.code, item.name, item_type AS "itemType", base_uom_code AS "baseUomCode", barcode,
           sales_price AS "salesPrice", purchase_price AS "purchasePrice", coalesce(rate.percent, 0) AS "taxPercent",
           item.archived, units
         FROM catalog__item item LEFT JOIN catalog__tax_rate rate ON rate.code = item.tax_rate_code
         WHERE item.code = ANY($1)`,
};
const DECIMAL = /^-?\d{1,30}(\.\d{1,30})?$/;

type StoredItem = CatalogItem & MeasuredItem;
type Measure = MeasuredLine & { readonly ratio: Ratio };

@Injectable()
export class CatalogService extends CatalogFacade {
  constructor(
    private readonly database: Database,
    private readonly prices: Prices,
    private readonly company: CompanyFacade,
  ) {
    super();
  }

  async findItems(codes: readonly string[]): Promise<CatalogItem[]> {
    return (await this.database.query<StoredItem>(ITEMS_BY_CODE, [codes])).map(({ units, ...item }) => item);
  }

  async measureLines(lines: readonly ItemQuantity[]): Promise<MeasuredLine[]> {
    return (await this.measure(lines)).map(({ ratio, ...line }) => line);
  }

  async priceLines(request: PriceRequest): Promise<PricedLine[]> {
    const { kind, currencyCode } = request;
    const measures = await this.measure(request.lines);
    refuseArchived(request.lines, measures);
    const listed = await this.prices.best(request, measures);
    const ownPrices = measures.map(({ item }) => (kind === 'SALES' ? item.salesPrice : item.purchasePrice));
    const ownPricesHold = ownPrices.some(Boolean) && (await this.company.profile()).currencyCode === currencyCode;
    return measures.map(({ ratio, ...line }, index) => {
      const price = listed[index] ?? (ownPricesHold ? ownPrices[index] : null);
      return { ...line, unitPrice: price ? toPrice(ratio.of(price), currencyCode) : null };
    });
  }

  private async measure(lines: readonly ItemQuantity[]): Promise<Measure[]> {
    const stored = await this.database.query<StoredItem>(ITEMS_BY_CODE, [lines.map(({ itemCode }) => itemCode)]);
    const items = new Map(stored.map((item) => [item.code, item]));
    const converts = lines.some(({ itemCode, uomCode }) => uomCode && uomCode !== items.get(itemCode)?.baseUomCode);
    const units = converts
      ? await this.database.query<UnitSize>('SELECT code, dimension, factor, divisor FROM catalog__uom')
      : [];
    const sizes = new Map(units.map((unit) => [unit.code, unit]));

    const measures: Measure[] = [];
    const problems: FieldProblemInput[] = [];
    lines.forEach((line, index) => {
      const outcome = measureLine(line, items.get(line.itemCode), sizes);
      if ('item' in outcome) measures.push(outcome);
      else problems.push({ ...outcome, field: fieldOf(line, index, outcome.field) });
    });
    if (problems.length > 0) throw invalidFields(problems);
    return measures;
  }
}

function measureLine(
  line: ItemQuantity,
  stored: StoredItem | undefined,
  sizes: ReadonlyMap<string, UnitSize>,
): Measure | FieldProblemInput {
  const { itemCode: code, quantity } = line;
  if (!stored) return { field: 'itemCode', message: message('catalog.item.unknown', { code }) };
  if (!DECIMAL.test(quantity)) return { field: 'quantity', message: message('catalog.quantity.malformed') };
  const { units, ...item } = stored;
  const { baseUomCode } = item;
  const uomCode = line.uomCode ?? baseUomCode;
  const ratio = baseUnitsPer(uomCode, stored, sizes);
  if (!ratio)
    return { field: 'uomCode', message: message('catalog.uom.no-conversion', { code, uomCode, baseUomCode }) };
  const baseQuantity = toQuantity(ratio.of(quantity));
  if (baseQuantity === '0' && !new Decimal(quantity).isZero()) {
    return { field: 'quantity', message: message('catalog.quantity.too-small', { quantity, uomCode, baseUomCode }) };
  }
  return { item, uomCode, baseQuantity, ratio };
}

function refuseArchived(lines: readonly ItemQuantity[], measures: readonly Measure[]): void {
  const problems = lines.flatMap((line, index) =>
    measures[index]?.item.archived
      ? { field: fieldOf(line, index, 'itemCode'), message: message('catalog.item.archived', { code: line.itemCode }) }
      : [],
  );
  if (problems.length > 0) throw invalidFields(problems);
}

function fieldOf({ path }: ItemQuantity, index: number, field: string): string {
  return fieldPath(path ?? `lines[${index}]`, field);
}
