import { message } from '../../../api/v1/index.js';
import type { SheetCell } from '../../jrxml/data/xlsx/number-cells.js';
import type { ImportOptions } from './import-route.js';
import type { BoundColumn } from './match-columns.js';
import type { Table, TableRow } from './read/table.js';
import { Conventions, dateRules, numberRules } from './spellings/conventions.js';
import type { DateOrder } from './spellings/dates.js';
import type { DecimalMark } from './spellings/numbers.js';
import { LONGEST_SPELLING, type Reading } from './spellings/reading.js';
import { looseSpelling } from './tidy-text.js';

const TRUE_WORDS = ['true', 'yes', 'y', '1', 'x', 'wahr', 'ja', 'j', '是'];
const FALSE_WORDS = ['false', 'no', 'n', '0', 'falsch', 'nein', '否'];
/** What a spreadsheet leaves of a long number, such as a bar code, that it was not told is text. */
const ROUNDED_NUMBER = /^\d[.,]\d+E\+\d\d$/;
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const WITH_ZONE = /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/;

/** Turns cells into values as the API spells them. Show it every row before it reads any. */
export class CellReader {
  private readonly numbers: Conventions<DecimalMark>;
  private readonly dates: Conventions<DateOrder>;

  constructor({ separator }: Table, columns: readonly BoundColumn[], options: ImportOptions) {
    const ofKind = (kind: string) => columns.filter(({ field }) => field.kind === kind);
    this.numbers = new Conventions(numberRules(options, separator), ofKind('number'));
    this.dates = new Conventions(dateRules(options), ofKind('date'));
  }

  observe(row: TableRow): void {
    this.numbers.observe(row);
    this.dates.observe(row);
  }

  read(cell: SheetCell, column: BoundColumn): Reading {
    if (cell.type === 'error') return { problem: message('tables.cell.formula-error', { text: shown(cell.text) }) };
    if (UNSTORABLE.test(cell.text)) return { problem: message('tables.cell.unstorable') };
    switch (column.field.kind) {
      case 'number':
        return this.number(cell, column);
      case 'date':
        return this.date(cell, column);
      case 'boolean':
        return readBoolean(cell.text);
      case 'json':
        return readJson(cell.text);
      default:
        return readText(cell.text, column);
    }
  }

  private number({ type, text }: SheetCell, { index, field }: BoundColumn): Reading {
    const reading = type === 'number' ? { value: text } : this.numbers.read(shown(text), index);
    return field.isWhole && !reading.problem ? { value: String(reading.value).replace(/\.0+$/, '') } : reading;
  }

  private date({ type, text }: SheetCell, { index }: BoundColumn): Reading {
    if (type === 'date') return { value: text.slice(0, 10) };
    return WITH_ZONE.test(text) ? { value: text } : this.dates.read(shown(text), index);
  }
}

function readText(text: string, { field }: BoundColumn): Reading {
  if (ROUNDED_NUMBER.test(text)) return { problem: message('tables.cell.rounded', { text }) };
  return { value: (field.words.size > 0 && field.words.get(looseSpelling(text))) || text };
}

function readBoolean(text: string): Reading {
  const word = text.toLowerCase();
  if (TRUE_WORDS.includes(word) || FALSE_WORDS.includes(word)) return { value: TRUE_WORDS.includes(word) };
  return { problem: message('tables.cell.not-boolean', { text: shown(text) }) };
}

function readJson(text: string): Reading {
  const refuseUnstorable = (_key: string, value: unknown) => {
    if (typeof value === 'string' && UNSTORABLE.test(value)) throw new SyntaxError();
    return value;
  };
  try {
    return { value: JSON.parse(text, refuseUnstorable) };
  } catch {
    return { problem: message('tables.cell.not-json') };
  }
}

function shown(text: string): string {
  return text.length > LONGEST_SPELLING ? `${text.slice(0, LONGEST_SPELLING)}…` : text;
}
