import { Field, oneOf, text } from '../../../platform/http/index.js';
import { code, money, type ListDefinition } from '../../../platform/records/index.js';
import { ACCOUNT_TYPES, type AccountType } from '../accounts/roles.js';

export class TrialBalanceRow {
  @Field(code()) accountCode!: string;
  @Field(text()) name!: string;
  @Field(oneOf(ACCOUNT_TYPES)) type!: AccountType;
  @Field(money(), 'Debits less credits before the first day.') openingBalance!: string;
  @Field(money(), 'All debits of the period.') debit!: string;
  @Field(money(), 'All credits of the period.') credit!: string;
  @Field(money(), 'Debits less credits up to the last day.') balance!: string;
}

/** Every account that was booked to by the last day. `$1` and `$2` are the days, and `$3` the currency's places. */
export const TRIAL_BALANCE: ListDefinition<TrialBalanceRow> = {
  name: 'trial-balance',
  shape: TrialBalanceRow,
  table: `(
    SELECT account_code,
      round(coalesce(sum(debit - credit) FILTER (WHERE date < $1), 0), $3) AS opening_balance,
      round(coalesce(sum(debit) FILTER (WHERE date >= $1), 0), $3) AS debit,
      round(coalesce(sum(credit) FILTER (WHERE date >= $1), 0), $3) AS credit
    FROM finance__day_total WHERE date <= $2 GROUP BY account_code)`,
  joins: 'JOIN finance__account account ON account.code = record.account_code',
  sql: { name: 'account.name', type: 'account.type', balance: 'record.opening_balance + record.debit - record.credit' },
  search: ['accountCode', 'name'],
  order: 'accountCode',
};
