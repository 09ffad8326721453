import { Field, oneOf, Optional, text } from '../../../platform/http/index.js';
import { code, money, type ListDefinition } from '../../../platform/records/index.js';
import { ClosingDay } from './days.js';

/** The kind of document that is owed, and the kind that counts against it. */
export const KINDS_BY_SIDE = {
  RECEIVABLES: ['INVOICE', 'CREDIT_NOTE'],
  PAYABLES: ['BILL', 'SUPPLIER_CREDIT_NOTE'],
} as const;

export class AgeingQuery extends ClosingDay {
  @Optional(oneOf(Object.keys(KINDS_BY_SIDE)), 'RECEIVABLES if left out.') side?: keyof typeof KINDS_BY_SIDE;
}

export class AgeingRow {
  @Field(code()) partnerCode!: string;
  @Field(text()) partnerName!: string;
  @Field(money()) notDue!: string;
  @Field(money(), 'Overdue by 1 to 30 days.') upTo30!: string;
  @Field(money()) upTo60!: string;
  @Field(money()) upTo90!: string;
  @Field(money()) over90!: string;
  @Field(money(), "In the company's currency, as booked. Open credit notes are taken off.") total!: string;
}

const FIELDS = 'invoice.id, kind, partner_code, partner_name, due_date';

// What is open now, with all that happened after the day taken back: old, settled documents are never read.
// `amount` is in the company's currency, and `own_amount` in the document's.
export const OPEN_ON_THE_DAY = `
  SELECT ${FIELDS}, company_open_amount AS amount, open_amount AS own_amount
  FROM finance__invoice invoice WHERE status IN ('OPEN', 'PARTLY_PAID')
  UNION ALL
  SELECT ${FIELDS}, settlement.company_amount, settlement.amount
  FROM finance__settlement settlement JOIN finance__invoice invoice ON invoice.id = invoice_id
  WHERE settlement.date > $1
  UNION ALL
  SELECT ${FIELDS}, -company_total, -total FROM finance__invoice invoice WHERE date > $1`;

const bucket = (condition: string) => `round(coalesce(sum(amount) FILTER (WHERE overdue ${condition}), 0), $4)`;

/** `$1` is the day, `$2` and `$3` are a side's kinds, and `$4` the currency's places. */
export const AGEING: ListDefinition<AgeingRow> = {
  name: 'ageing',
  shape: AgeingRow,
  table: `(
    SELECT partner_code, max(partner_name) AS partner_name, ${bucket('<= 0')} AS not_due,
      ${bucket('BETWEEN 1 AND 30')} AS up_to30, ${bucket('BETWEEN 31 AND 60')} AS up_to60,
      ${bucket('BETWEEN 61 AND 90')} AS up_to90, ${bucket('> 90')} AS over90, round(sum(amount), $4) AS total
    FROM (
      SELECT partner_code, partner_name, $1::date - due_date AS overdue,
        sum(CASE kind WHEN $2 THEN amount ELSE -amount END) AS amount
      FROM (${OPEN_ON_THE_DAY}) documents WHERE kind IN ($2, $3)
      GROUP BY partner_code, partner_name, due_date) dues
    WHERE amount <> 0 GROUP BY partner_code)`,
  search: ['partnerCode', 'partnerName'],
  order: 'partnerCode',
};
