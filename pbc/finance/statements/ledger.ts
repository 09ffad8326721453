import { Injectable } from '@nestjs/common';
import { message } from '../../../api/v1/index.js';
import {
  date,
  Field,
  integer,
  invalidFields,
  nullable,
  Page,
  text,
  uuid,
  type Answer,
  type PageRequest,
} from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { code, Lists, money, type ListDefinition, type ListRequest } from '../../../platform/records/index.js';
import { Chart } from '../accounts/chart.js';
import { DayRange, endsOf } from './days.js';

export class LedgerQuery extends DayRange {
  @Field(code()) accountCode!: string;
}

export class LedgerRow {
  @Field(date()) date!: string;
  @Field(uuid()) entryId!: string;
  @Field(integer()) entryNumber!: number;
  @Field(integer(), 'Of the line in its entry.') position!: number;
  @Field(code()) sourceType!: string;
  @Field(nullable(code())) sourceCode!: string | null;
  @Field(nullable(code())) partnerCode!: string | null;
  @Field(nullable(text())) description!: string | null;
  @Field(money()) debit!: string;
  @Field(money()) credit!: string;
  @Field(money(), 'Debits less credits, from the very first line to this one.') balance!: string;
}

/** `$1` is the account, and `$2` and `$3` are the days. */
export const LEDGER: ListDefinition<LedgerRow> = {
  name: 'ledger',
  shape: LedgerRow,
  table: `(
    SELECT line.*,
      (SELECT coalesce(sum(debit - credit), 0) FROM finance__day_total WHERE account_code = $1 AND date < $2)
        + sum(debit - credit) OVER (ORDER BY date, entry_number, position ROWS UNBOUNDED PRECEDING) AS balance
    FROM finance__entry_line line WHERE account_code = $1 AND date BETWEEN $2 AND $3)`,
  joins: 'JOIN finance__entry entry ON entry.number = record.entry_number',
  sql: {
    entryId: 'entry.id',
    sourceType: 'entry.source_type',
    sourceCode: 'entry.source_code',
    partnerCode: 'entry.partner_code',
    description: 'coalesce(record.description, entry.description)',
  },
  search: ['sourceCode', 'partnerCode', 'description'],
  order: 'date,entryNumber,position',
};

/** The days that a page touches, found from the days' line counts, so that the last page is as quick as the first. */
const DAYS_OF_PAGE = `
  SELECT coalesce(max(through), 0) AS total,
    min(date) FILTER (WHERE through > $4) AS first,
    max(date) FILTER (WHERE through - lines < $4 + $5) AS last,
    $4 - coalesce(max(through) FILTER (WHERE through <= $4), 0) AS skipped
  FROM (
    SELECT date, sum(line_count) AS lines, sum(sum(line_count)) OVER (ORDER BY date) AS through
    FROM finance__day_total WHERE account_code = $1 AND date BETWEEN $2 AND $3 GROUP BY date) days`;

/** With any other, the days' line counts say nothing of the page, and the whole period is read. */
const PLAIN_PARAMETERS = ['accountCode', 'from', 'to', 'limit', 'offset'];

interface DaysOfPage {
  readonly total: string;
  readonly first: string | null;
  readonly last: string | null;
  readonly skipped: string;
}

/** An account's lines with their running balance. */
@Injectable()
export class Ledger {
  constructor(
    private readonly chart: Chart,
    private readonly database: Database,
    private readonly lists: Lists,
  ) {}

  async answer(query: LedgerQuery, paging: PageRequest, request: ListRequest): Promise<Page<LedgerRow> | Answer> {
    const { accountCode } = query;
    if ((await this.chart.find([accountCode])).length === 0) {
      const problem = message('finance.account.unknown', { code: accountCode });
      throw invalidFields([{ field: 'accountCode', message: problem }]);
    }
    const params = [accountCode, ...endsOf(query)];
    const isPlainPage = Object.keys(request).every((name) => PLAIN_PARAMETERS.includes(name));
    if (!isPlainPage) return this.lists.answer(LEDGER, request, { params });
    const [days] = await this.database.query<DaysOfPage>(DAYS_OF_PAGE, [...params, paging.offset, paging.limit]);
    if (!days?.first) return new Page([], Number(days?.total), paging);
    const window = { limit: String(paging.limit), offset: days.skipped };
    const page = await this.lists.answer(LEDGER, window, { params: [accountCode, days.first, days.last] });
    return page instanceof Page ? new Page(page.items, Number(days.total), paging) : page;
  }
}
