import { Injectable } from '@nestjs/common';
import { CompanyFacade, message, PartnersFacade, type PriceRequest } from '../../../api/v1/index.js';
import { toPrice } from '../../../platform/decimal/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { listParameter } from '../../../platform/persistence/list-parameter.js';
import { Records } from '../../../platform/records/index.js';
import { PRICES, type NewPrice, type Price, type PriceChange } from './price-shapes.js';

/** The partner's own price beats everyone's, then the highest quantity break, then the latest start. */
const BEST_PRICES = {
  name: 'catalog-best-prices',
  text: `
    SELECT (SELECT unit_price FROM catalog__price
            WHERE item_code = line.item_code AND kind = $3 AND currency_code = $4 AND NOT archived
              AND (partner_code IS NULL OR partner_code = $5) AND min_quantity <= abs(line.quantity)
              AND daterange(valid_from, valid_to, '[]') @> $6::date
            ORDER BY partner_code NULLS LAST, min_quantity DESC, valid_from DESC NULLS LAST LIMIT 1) AS price
    FROM unnest(${listParameter(1, 'text')}, ${listParameter(2, 'numeric')})
      WITH ORDINALITY AS line (item_code, quantity, position)
    ORDER BY position`,
};

/** Prices that depend on the partner, the currency, the quantity or the day. */
@Injectable()
export class Prices {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
    private readonly company: CompanyFacade,
    private readonly partners: PartnersFacade,
  ) {}

  async create(price: NewPrice): Promise<Price> {
    const { itemCode, partnerCode } = price;
    requireValidity(price);
    if ((await this.database.query('SELECT FROM catalog__item WHERE code = $1', [itemCode])).length === 0) {
      throw invalidFields([{ field: 'itemCode', message: message('catalog.item.unknown', { code: itemCode }) }]);
    }
    if (partnerCode)
      await this.partners.requirePartner(partnerCode, price.kind === 'PURCHASE' ? 'SUPPLIER' : 'CUSTOMER');
    const currencyCode = price.currencyCode ?? (await this.company.profile()).currencyCode;
    return this.records.create(PRICES, { ...price, currencyCode, unitPrice: toPrice(price.unitPrice, currencyCode) });
  }

  async update(id: string, change: PriceChange): Promise<Price> {
    const stored = await this.records.lock(PRICES, id, change);
    const changed = { ...stored, ...change };
    requireValidity(changed);
    return this.records.save(PRICES, stored, { ...change, unitPrice: toPrice(changed.unitPrice, stored.currencyCode) });
  }

  /** For one base unit, line by line. */
  async best(
    { kind, currencyCode, partnerCode, date }: PriceRequest,
    lines: readonly { item: { code: string }; baseQuantity: string }[],
  ): Promise<(string | null)[]> {
    const codes = lines.map(({ item }) => item.code);
    const quantities = lines.map(({ baseQuantity }) => baseQuantity);
    const params = [codes, quantities, kind, currencyCode, partnerCode, date];
    return (await this.database.query<{ price: string | null }>(BEST_PRICES, params)).map(({ price }) => price);
  }
}

function requireValidity({ validFrom, validTo }: Pick<Price, 'validFrom' | 'validTo'>): void {
  if (validFrom && validTo && validTo < validFrom) {
    throw invalidFields([{ field: 'validTo', message: message('catalog.price.ends-before-start', { validFrom }) }]);
  }
}
