import { Injectable } from '@nestjs/common';
import { minorUnits } from '../../../platform/decimal/index.js';
import { amountPattern, DocumentSources, type DocumentContent } from '../../../platform/documents/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { KINDS_BY_SIDE } from '../statements/ageing.js';
import { DayRange, endsOf } from '../statements/days.js';
import { periodFacts } from './period-facts.js';

/**
 * `$1` and `$2` are the days, `$3` and `$4` the kinds that add and that take off, and `$5` the currency's places.
 * A month without sales gets a row without a customer, or the chart would close the gap, up to a year around them.
 */
const SALES = `
  WITH sales AS (
    SELECT date_trunc('month', date::timestamp) AS month, partner_code,
      max(max(partner_name)) OVER (PARTITION BY partner_code) AS partner_name,
      sum(round(net_total * company_units / foreign_units, $5) * CASE kind WHEN $3 THEN 1 ELSE -1 END) AS amount
    FROM finance__invoice WHERE date BETWEEN $1 AND $2 AND kind IN ($3, $4) AND cancelled_on IS NULL GROUP BY 1, 2),
  span AS (
    SELECT greatest(date_trunc('month', $1::date::timestamp), min(month) - interval '11 months') AS first,
      least($2::date::timestamp, max(month) + interval '11 months') AS last
    FROM sales HAVING count(*) > 0)
  SELECT month::date, partner_code AS "partnerCode", partner_name AS "partnerName", coalesce(amount, 0) AS amount
  FROM span, generate_series(first, last, '1 month') month LEFT JOIN sales USING (month)
  ORDER BY 1, 2`;

/** Invoices less credit notes, before tax, by month and customer. */
@Injectable()
export class SalesByMonth {
  constructor(
    private readonly database: Database,
    sources: DocumentSources,
  ) {
    sources.register({
      key: 'finance.sales-by-month',
      permission: 'finance.invoice.read',
      parameters: DayRange,
      read: (range, { currencyCode }) => this.read(range, currencyCode),
    });
  }

  private async read(range: DayRange, currencyCode: string): Promise<DocumentContent> {
    const params = [...endsOf(range), ...KINDS_BY_SIDE.RECEIVABLES, minorUnits(currencyCode)];
    const sales = await this.database.query(SALES, params);
    const rows = sales.map((row) => ({ ...row, amountPattern: amountPattern(currencyCode) }));
    return { facts: periodFacts(range, currencyCode), rows };
  }
}
