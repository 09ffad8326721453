import { Injectable } from '@nestjs/common';
import { CompanyFacade, message } from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Chart } from '../accounts/chart.js';
import { CLEARED_ROLES, type Role } from '../accounts/roles.js';
import { Periods } from '../periods/periods.js';
import type { JournalReversal } from './entry-shapes.js';
import { Journal } from './journal.js';
import type { Posting } from './postings.js';

interface PostedLine {
  readonly sourceType: string;
  readonly sourceCode: string | null;
  readonly partnerCode: string | null;
  readonly accountCode: string;
  readonly role: Role | null;
  readonly description: string | null;
  readonly amount: string;
}

/** Something that was booked. It has no entry if its value was zero. */
export interface Booked {
  readonly date: string;
  readonly journalEntryId: string | null;
}

/** Cancels an entry by booking its opposite. */
@Injectable()
export class Reversals {
  constructor(
    private readonly chart: Chart,
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly journal: Journal,
    private readonly periods: Periods,
  ) {}

  async reverse(original: Booked, request: JournalReversal): Promise<Booked> {
    const date = await this.dayFor(original, request);
    const lines = await this.linesOf(original);
    const [first] = lines;
    if (!first || !original.journalEntryId) {
      await this.periods.requireOpen(date);
      return { date, journalEntryId: null };
    }
    const postings = lines.map(oppositeOf);
    await this.chart.requireChoosable(postings.map(({ accountCode }) => ({ field: 'accountCode', accountCode })));
    const { sourceType, sourceCode, partnerCode } = first;
    const draft = { date, sourceType, sourceCode, partnerCode, description: request.reason, postings };
    return { date, journalEntryId: await this.journal.post({ ...draft, reversalOf: original.journalEntryId }) };
  }

  private async dayFor(original: Booked, request: JournalReversal): Promise<string> {
    const day = await this.company.dayOf(request.date);
    if (day >= original.date) return day;
    if (request.date === undefined) return original.date;
    throw invalidFields([{ field: 'date', message: message('finance.date.too-early', { earliest: original.date }) }]);
  }

  private linesOf({ journalEntryId }: Booked): Promise<PostedLine[]> {
    return this.database.query<PostedLine>(
      `SELECT source_type AS "sourceType", source_code AS "sourceCode", partner_code AS "partnerCode",
         account_code AS "accountCode", role, line.description, debit - credit AS amount
       FROM finance__entry entry JOIN finance__entry_line line ON line.entry_number = entry.number
       WHERE entry.id = $1 ORDER BY position`,
      [journalEntryId],
    );
  }
}

function oppositeOf({ accountCode, role, description, amount }: PostedLine): Posting {
  // Such a role may since have moved to another account, and taken this amount along.
  const followsRole = role !== null && CLEARED_ROLES.includes(role);
  return { accountCode: followsRole ? null : accountCode, role, description, amount: new Decimal(amount).negated() };
}
