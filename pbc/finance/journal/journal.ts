import { randomUUID } from 'node:crypto';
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

/** An entry that lacks only its one statement, so that what refers to it can follow in the same round trip. */
export interface ReadyEntry {
  /** Null if every amount is zero, and there is nothing to store. */
  readonly id: string | null;
  /** @throws ConflictError if the day is closed. */
  store(): Promise<void>;
}

const INSERT_ENTRY = {
  name: 'finance.insert-entry',
  text: `
    WITH entry AS (
      INSERT INTO finance__entry (
        id, date, source_type, source_code, partner_code, description, reversal_of, total, line_count)
      VALUES ($1, $2, $3, $4, $5, $6, $7, $8, jsonb_array_length($9)) RETURNING number, date)
    INSERT INTO finance__entry_line (entry_number, position, date, account_code, role, description, debit, credit)
    SELECT entry.number, line.position, entry.date,
      coalesce(line."accountCode", (SELECT account_code FROM finance__account_role WHERE role = line.role)),
      line.role, line.description, line.debit, line.credit
    FROM entry, jsonb_to_recordset($9)
      AS line (position integer, "accountCode" text, role text, description text, debit numeric, credit numeric)`,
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
    const entry = await this.prepare(draft);
    await entry.store();
    return entry.id;
  }

  async prepare(draft: EntryDraft): Promise<ReadyEntry> {
    const postings = draft.postings.filter(({ amount }) => !amount.isZero());
    if (postings.length === 0) return { id: null, store: () => this.periods.requireOpen(draft.date) };
    const { currencyCode } = await this.company.profile();
    const id = randomUUID();
    return { id, store: () => this.insert(id, { ...draft, postings }, currencyCode) };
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

  private async insert(id: string, draft: EntryDraft, currencyCode: string): Promise<void> {
    const { date, sourceType, sourceCode, partnerCode, description, reversalOf, postings } = draft;
    const lines = postings.map(({ amount, ...line }, index) => ({
      ...line,
      position: index + 1,
      debit: toMoney(Decimal.max(amount, 0), currencyCode),
      credit: toMoney(Decimal.max(amount.negated(), 0), currencyCode),
    }));
    const total = toMoney(sum(lines.map(({ debit }) => debit)), currencyCode);
    const values = [id, date, sourceType, sourceCode, partnerCode, description, reversalOf, total];
    try {
      await this.database.query(INSERT_ENTRY, [...values, JSON.stringify(lines)]);
    } catch (error) {
      const isClosed = error instanceof pg.DatabaseError && error.constraint === 'finance__period_is_open';
      throw isClosed ? periodClosed(date, error.detail) : error;
    }
  }
}
