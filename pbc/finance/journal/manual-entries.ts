import { Injectable } from '@nestjs/common';
import { CompanyFacade, ConflictError, message, NotFoundError } from '../../../api/v1/index.js';
import { Decimal, sum, toMoney } from '../../../platform/decimal/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import { Chart, choicesIn } from '../accounts/chart.js';
import { requireMinorUnits } from '../currencies/amounts.js';
import {
  JOURNAL_ENTRIES,
  type JournalEntry,
  type JournalReversal,
  type NewJournalEntry,
  type NewJournalLine,
} from './entry-shapes.js';
import { Journal } from './journal.js';
import type { Posting } from './postings.js';
import { Reversals } from './reversals.js';

const MANUAL = 'Manual';

/** The entries that an accountant makes by hand. */
@Injectable()
export class ManualEntries {
  constructor(
    private readonly chart: Chart,
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly journal: Journal,
    private readonly records: Records,
    private readonly reversals: Reversals,
  ) {}

  async get(id: string | null): Promise<JournalEntry> {
    const [entry] = await this.records.where(JOURNAL_ENTRIES, 'record.id = $1', [id]);
    if (!entry) throw new NotFoundError(message('records.not-found', { noun: message('finance.noun.entry'), id }));
    return entry;
  }

  async post({ date, description, reference, lines }: NewJournalEntry): Promise<JournalEntry> {
    const { currencyCode } = await this.company.profile();
    const postings = lines.map((line, index) => postingOf(line, `lines[${index}]`, currencyCode));
    requireBalance(lines, currencyCode);
    await this.chart.requireChoosable(choicesIn(lines));
    const draft = { sourceType: MANUAL, sourceCode: reference, description, postings };
    return this.get(await this.journal.post({ ...draft, date: await this.company.dayOf(date) }));
  }

  async reverse(id: string, request: JournalReversal): Promise<JournalEntry> {
    await this.database.query('SELECT FROM finance__entry WHERE id = $1 FOR NO KEY UPDATE', [id]);
    const { number, date, sourceType, reversedBy } = await this.get(id);
    if (sourceType !== MANUAL) throw new ConflictError(message('finance.entry.not-manual', { number, sourceType }));
    if (reversedBy) throw new ConflictError(message('finance.entry.reversed', { number }));
    const reversal = await this.reversals.reverse({ date, journalEntryId: id }, request);
    return this.get(reversal.journalEntryId);
  }
}

function postingOf(line: NewJournalLine, field: string, currencyCode: string): Posting {
  const { accountCode, description, debit = '0', credit = '0' } = line;
  if (new Decimal(debit).isZero() === new Decimal(credit).isZero()) {
    throw invalidFields([{ field, message: message('finance.entry.one-side') }]);
  }
  requireMinorUnits(`${field}.debit`, debit, currencyCode);
  requireMinorUnits(`${field}.credit`, credit, currencyCode);
  return { accountCode, description, amount: Decimal.sub(debit, credit) };
}

function requireBalance(lines: readonly NewJournalLine[], currencyCode: string): void {
  const totalOf = (side: 'debit' | 'credit') => toMoney(sum(lines.map((line) => line[side] ?? 0)), currencyCode);
  const [debit, credit] = [totalOf('debit'), totalOf('credit')];
  if (debit === credit) return;
  throw invalidFields([{ field: 'lines', message: message('finance.entry.unbalanced', { debit, credit }) }]);
}
