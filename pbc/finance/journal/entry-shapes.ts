import { date, Field, instant, integer, listOf, nullable, Optional, text, uuid } from '../../../platform/http/index.js';
import { code, dayOrInstant, money, notNegative, type ListDefinition } from '../../../platform/records/index.js';

export const MAX_LINES = 1000;
export const MAX_TEXT = 2000;

export class NewJournalLine {
  @Field(code()) accountCode!: string;
  @Optional(notNegative(), "In the company's currency. A line has a debit or a credit.") debit?: string;
  @Optional(notNegative()) credit?: string;
  @Optional(text({ max: MAX_TEXT })) description?: string;
}

export class NewJournalEntry {
  @Optional(dayOrInstant(), 'Today if left out.') date?: string;
  @Optional(text({ max: MAX_TEXT })) description?: string;
  @Optional(code(), 'The number of the voucher. It becomes the sourceCode.') reference?: string;
  @Field(listOf(NewJournalLine, { min: 2, max: MAX_LINES })) lines!: NewJournalLine[];
}

export class JournalReversal {
  @Optional(dayOrInstant(), 'If left out: today, or the day of what is reversed if that is later.') date?: string;
  @Optional(text({ max: MAX_TEXT }), 'It becomes the description of the reversing entry.') reason?: string;
}

export class JournalLine {
  @Field(code()) accountCode!: string;
  @Field(money()) debit!: string;
  @Field(money()) credit!: string;
  @Field(nullable(text())) description!: string | null;
}

export class JournalEntry {
  @Field(uuid()) id!: string;
  @Field(integer(), 'Grows in the order of posting, and may have gaps.') number!: number;
  @Field(date()) date!: string;
  @Field(code(), 'Manual, or what caused it, such as Invoice, Payment or SalesOrder.') sourceType!: string;
  @Field(nullable(code())) sourceCode!: string | null;
  @Field(nullable(code())) partnerCode!: string | null;
  @Field(nullable(text())) description!: string | null;
  @Field(money(), 'Of its debits, and so of its credits.') total!: string;
  @Field(listOf(JournalLine)) lines!: JournalLine[];
  @Field(nullable(uuid())) reversalOf!: string | null;
  @Field(nullable(uuid())) reversedBy!: string | null;
  @Field(text()) postedBy!: string;
  @Field(instant()) postedAt!: Date;
}

export const JOURNAL_ENTRIES: ListDefinition<JournalEntry> = {
  name: 'journal-entries',
  shape: JournalEntry,
  table: 'finance__entry',
  sql: {
    lines: `(
      SELECT json_agg(json_build_object(
        'accountCode', account_code, 'debit', debit::text, 'credit', credit::text, 'description', description)
        ORDER BY position)
      FROM finance__entry_line WHERE entry_number = record.number)`,
    reversedBy: '(SELECT id FROM finance__entry WHERE reversal_of = record.id)',
  },
  search: ['sourceCode', 'partnerCode', 'description'],
  searchColumn: 'search_text',
  searchKeys: 'finance__letter_pairs',
  order: '-date,-number',
};
