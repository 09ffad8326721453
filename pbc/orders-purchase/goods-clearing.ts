import { Injectable } from '@nestjs/common';
import { CompanyFacade, FinanceFacade, type TradeOrder } from '../../api/v1/index.js';
import { toMoney } from '../../platform/decimal/index.js';
import { Database } from '../../platform/persistence/database.js';
import { StockValuation, type Part, type Step } from '../../platform/trade/index.js';
import { clearPart, EFFECTS, type Clearing, type Conversion } from './clear-part.js';

const NOTHING_YET: Clearing = { received: 0, billed: 0 };

/** Values what is received, sent back, billed and credited. */
@Injectable()
export class GoodsClearing extends StockValuation {
  constructor(
    private readonly database: Database,
    private readonly company: CompanyFacade,
    private readonly finance: FinanceFacade,
  ) {
    super();
  }

  async valueParts(order: TradeOrder, step: Step, parts: readonly Part[], date?: string): Promise<readonly Part[]> {
    if (!parts.some(({ line }) => line.itemType === 'GOOD')) return parts;
    const { own, sign } = EFFECTS[step];
    const conversion = await this.conversionFor(order, date);
    const clearings = await this.load(parts);
    const valued = parts.map((part) => {
      if (part.line.itemType !== 'GOOD') return part;
      const before = clearings.get(part.line.id) ?? NOTHING_YET;
      const value = clearPart(step, part, before, conversion);
      clearings.set(part.line.id, { ...before, [own]: value.times(sign).plus(before[own]) });
      return { ...part, value: toMoney(value, conversion.companyCurrency) };
    });
    await this.save(clearings);
    return valued;
  }

  async undoParts(step: 'invoice' | 'credit', parts: readonly Part[]): Promise<void> {
    await this.database.query(
      `UPDATE orders_purchase__clearing SET billed_value = billed_value - $1 * undone.value
       FROM unnest($2::uuid[], $3::numeric[]) AS undone (id, value) WHERE line_id = undone.id`,
      [EFFECTS[step].sign, parts.map(({ line }) => line.id), parts.map(({ value }) => value ?? '0')],
    );
  }

  private async conversionFor({ currencyCode }: TradeOrder, date?: string): Promise<Conversion> {
    const { companyUnits, foreignUnits } = await this.finance.exchangeRate(
      currencyCode,
      await this.company.dayOf(date),
    );
    return {
      orderCurrency: currencyCode,
      companyCurrency: (await this.company.profile()).currencyCode,
      toCompany: (amount) => amount.times(companyUnits).div(foreignUnits),
    };
  }

  private async load(parts: readonly Part[]): Promise<Map<string, Clearing>> {
    const rows = await this.database.query<Clearing & { id: string }>(
      `SELECT line_id AS id, received_value AS received, billed_value AS billed
       FROM orders_purchase__clearing WHERE line_id = ANY($1)`,
      [parts.map(({ line }) => line.id)],
    );
    return new Map(rows.map(({ id, ...clearing }) => [id, clearing]));
  }

  private async save(clearings: ReadonlyMap<string, Clearing>): Promise<void> {
    await this.database.query(
      `INSERT INTO orders_purchase__clearing (line_id, received_value, billed_value)
       SELECT * FROM json_to_recordset($1) AS given (id uuid, received numeric, billed numeric)
       ON CONFLICT (line_id) DO UPDATE SET received_value = excluded.received_value, billed_value = excluded.billed_value`,
      [JSON.stringify([...clearings].map(([id, clearing]) => ({ id, ...clearing })))],
    );
  }
}
