import { Injectable } from '@nestjs/common';
import pg from 'pg';
import { CompanyFacade } from '../../../api/v1/index.js';
import { Decimal, sum, toMoney } from '../../../platform/decimal/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { periodClosed, Periods } from '../periods/periods.js';
import type { Posting } from './postings.js';

export interface EntryDraft {
  readonly date: string;
  readonly sourceType: string;
  readonly sourceCode?: string | null;
  readonly partnerCode?: string | null;
  readonly description?: string | null;
  readonly reversalOf?: string;
  readonly postings: readonly Posting[];
}

const INSERT_ENTRY = {
  name: 'finance.insert-entry',
  text: `
    WITH entry AS (
      INSERT INTO finance__entry (date, source_type, source_code, partner_code, description, reversal_of, total, line_count)
      VALUES ($1, $2, $3, $4, $5, $6, $7, jsonb_array_length($8)) RETURNING id, number, date),
    lines AS (
      INSERT INTO finance__entry_line (entry_number, position, date, account_code, role, description, debit, credit)
      SELECT entry.number, line.position, entry.date,
        coalesce(line."accountCode", (SELECT account_code FROM finance__account_role WHERE role = line.role)),
        line.role, line.description, line.debit, line.credit
      FROM entry, jsonb_to_recordset($8)
        AS line (position integer, "accountCode" text, role text, description text, debit numeric, credit numeric))
    SELECT id FROM entry`,
};

/** The one door into the journal. The database checks that each entry balances and that its day is open. */
@Injectable()
export class Journal {
  constructor(
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly periods: Periods,
  ) {}

  /** @returns The entry's id, or null if every amount is zero. @throws ConflictError if the day is closed. */
  async post(draft: EntryDraft): Promise<string | null> {
    const postings = draft.postings.filter(({ amount }) => !amount.isZero());
    if (postings.length > 0) return this.insert({ ...draft, postings });
    await this.periods.requireOpen(draft.date);
    return null;
  }

  /** Debits less credits, over all days. */
  async balanceOf(accountCode: string): Promise<Decimal> {
    const [row] = await this.database.query<{ balance: string | null }>(
      'SELECT sum(debit - credit) AS balance FROM finance__day_total WHERE account_code = $1',
      [accountCode],
    );
    return new Decimal(row?.balance ?? 0);
  }

  /** Waits for the postings that are under way, and holds new ones back until the commit. */
  async holdStill(): Promise<void> {
    await this.database.query('LOCK finance__entry IN SHARE ROW EXCLUSIVE MODE');
  }

  private async insert(draft: EntryDraft): Promise<string | null> {
    const { date, sourceType, sourceCode, partnerCode, description, reversalOf, postings } = draft;
    const { currencyCode } = await this.company.profile();
    const lines = postings.map(({ amount, ...line }, index) => ({
      ...line,
      position: index + 1,
      debit: toMoney(Decimal.max(amount, 0), currencyCode),
      credit: toMoney(Decimal.max(amount.negated(), 0), currencyCode),
    }));
    const total = toMoney(sum(lines.map(({ debit }) => debit)), currencyCode);
    const values = [date, sourceType, sourceCode, partnerCode, description, reversalOf, total, JSON.stringify(lines)];
    try {
      const [entry] = await this.database.query<{ id: string }>(INSERT_ENTRY, values);
      return entry?.id ?? null;
    } catch (error) {
      const isClosed = error instanceof pg.DatabaseError && error.constraint === 'finance__period_is_open';
      throw isClosed ? periodClosed(date, error.detail) : error;
    }
  }
}
