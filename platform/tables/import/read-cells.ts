import { message, type Message } from '../../../api/v1/index.js';
import { truthOf } from '../../jrxml/data/table/spellings/booleans.js';
import { dateConventions, numberConventions, type Conventions } from '../../jrxml/data/table/spellings/conventions.js';
import type { DateOrder } from '../../jrxml/data/table/spellings/dates.js';
import type { DecimalMark } from '../../jrxml/data/table/spellings/numbers.js';
import { LONGEST_SPELLING } from '../../jrxml/data/table/spellings/readings.js';
import type { Cell, TableRow } from '../../jrxml/data/table/table.js';
import { looseSpelling } from '../../jrxml/data/table/tidy-text.js';
import type { ImportOptions } from './import-route.js';
import type { BoundColumn } from './match-columns.js';
import type { ImportedTable } from './read-table.js';

type Reading = { readonly value: unknown; readonly problem?: undefined } | { readonly problem: Message };

const DAY_LENGTH = 'YYYY-MM-DD'.length;
/** What a spreadsheet leaves of a long number, such as a bar code, that it was not told is text. */
const ROUNDED_NUMBER = /^\d[.,]\d+E\+\d\d$/;
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const WITH_ZONE = /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/;

/** Turns cells into values as the API spells them. Show it every row before it reads any. */
export class CellReader {
  private readonly numbers: Conventions<DecimalMark>;
  private readonly dates: Conventions<DateOrder>;

  constructor(
    { separator }: ImportedTable,
    private readonly columns: readonly BoundColumn[],
    private readonly options: ImportOptions,
  ) {
    this.numbers = numberConventions({ decimalMark: options.decimalMark, favoursPoint: separator === ',' });
    this.dates = dateConventions({ dateOrder: options.dateOrder });
  }

  observe({ cells }: TableRow): void {
    for (const { index, field } of this.columns) {
      const cell = cells.get(index);
      if (cell?.type === 'text' && field.kind === 'number') this.numbers.observe(cell.text, index);
      if (cell?.type === 'text' && field.kind === 'date') this.dates.observe(cell.text, index);
    }
  }

  read(cell: Cell, column: BoundColumn): Reading {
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

  private number({ type, text }: Cell, { index, field }: BoundColumn): Reading {
    const [value, other] = type === 'number' ? [text] : this.numbers.meanings(text, index);
    if (value === undefined)
      return {
        problem: message('tables.cell.not-number', { text: shown(text), mark: this.options.decimalMark ?? 'any' }),
      };
    if (other !== undefined)
      return { problem: message('tables.cell.ambiguous-number', { text, point: value, comma: other }) };
    return { value: field.isWhole ? value.replace(/\.0+$/, '') : value };
  }

  /** A time with a zone is not dropped: it may fall on another day for the company. */
  private date({ type, text }: Cell, { index }: BoundColumn): Reading {
    if (WITH_ZONE.test(text)) return { value: text };
    const readings = (type === 'date' ? [text] : this.dates.meanings(text, index)).map((iso) =>
      iso.slice(0, DAY_LENGTH),
    );
    if (readings.length === 0)
      return {
        problem: message('tables.cell.not-date', { text: shown(text), order: this.options.dateOrder ?? 'any' }),
      };
    return readings.length > 1
      ? { problem: message('tables.cell.ambiguous-date', { text, readings }) }
      : { value: readings[0] };
  }
}

function readText(text: string, { field }: BoundColumn): Reading {
  if (ROUNDED_NUMBER.test(text)) return { problem: message('tables.cell.rounded', { text }) };
  return { value: (field.words.size > 0 && field.words.get(looseSpelling(text))) || text };
}

function readBoolean(text: string): Reading {
  const value = truthOf(text);
  return value === undefined ? { problem: message('tables.cell.not-boolean', { text: shown(text) }) } : { value };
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
