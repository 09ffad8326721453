import { date, Field, listOf } from '../../../platform/http/index.js';
import { currencyCode, money } from '../../../platform/records/index.js';
import { AGEING } from './ageing.js';

class MonthlySales {
  @Field(date(), 'Its first day.') month!: string;
  @Field(money(), "Invoices less credit notes, before tax, in the company's currency.") amount!: string;
}

export class SalesSummary {
  @Field(date()) date!: string;
  @Field(currencyCode()) currencyCode!: string;
  @Field(listOf(MonthlySales), 'Twelve, oldest first. The last one ends on the day.') months!: MonthlySales[];
}

export class AgeingSummary {
  @Field(date()) date!: string;
  @Field(currencyCode()) currencyCode!: string;
  @Field(money()) notDue!: string;
  @Field(money(), 'Overdue by 1 to 30 days.') upTo30!: string;
  @Field(money()) upTo60!: string;
  @Field(money()) upTo90!: string;
  @Field(money()) over90!: string;
  @Field(money()) overdue!: string;
  @Field(money()) total!: string;
}

/** `$1` is the day, `$2` and `$3` are the kinds that add and that take off, and `$4` the currency's places. */
export const MONTHLY_SALES = `
  SELECT month::date, round(coalesce(sales.amount, 0), $4) AS amount
  FROM generate_series(
    date_trunc('month', $1::date::timestamp) - interval '11 months', $1::date::timestamp, '1 month') month,
  LATERAL (
    SELECT sum(round(net_total * company_units / foreign_units, $4) * CASE kind WHEN $2 THEN 1 ELSE -1 END) AS amount
    FROM finance__invoice
    WHERE date >= month::date AND date < least((month + interval '1 month')::date, $1::date + 1)
      AND kind IN ($2, $3) AND cancelled_on IS NULL) sales
  ORDER BY month`;

const totalOf = (column: string) => `round(coalesce(sum(${column}), 0), $4)`;

/** With the parameters of `AGEING`. */
export const AGEING_TOTALS = `
  SELECT ${totalOf('not_due')} AS "notDue", ${totalOf('up_to30')} AS "upTo30", ${totalOf('up_to60')} AS "upTo60",
    ${totalOf('up_to90')} AS "upTo90", ${totalOf('over90')} AS over90, ${totalOf('total - not_due')} AS overdue,
    ${totalOf('total')} AS total
  FROM ${AGEING.table} partners`;
