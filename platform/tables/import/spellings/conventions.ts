import { message, type Message } from '../../../../api/v1/index.js';
import type { ImportOptions } from '../import-route.js';
import type { TableRow } from '../read/table.js';
import type { BoundColumn } from '../match-columns.js';
import { dateReadings, type DateOrder } from './dates.js';
import { numberReadings, type DecimalMark } from './numbers.js';
import { Evidence, onlyOne, type Reading, type Readings } from './reading.js';

interface Rules<Convention extends string> {
  readingsOf(text: string): Readings<Convention>;
  /** The option, if it was given. */
  readonly stated: Convention | undefined;
  /** What the file's format implies, where its values are silent. */
  implied?(text: string): Convention | undefined;
  unreadable(text: string): Message;
  ambiguous(text: string, readings: readonly string[]): Message;
}

/** Reads one kind of value. Doubt is settled by the option, the column's other values, then the file's; or refused. */
export class Conventions<Convention extends string> {
  private readonly ofFile = new Evidence<Convention>();
  private readonly ofColumn = new Map<number, Evidence<Convention>>();

  constructor(
    private readonly rules: Rules<Convention>,
    private readonly columns: readonly BoundColumn[],
  ) {
    for (const { index } of columns) this.ofColumn.set(index, new Evidence());
  }

  observe({ cells }: TableRow): void {
    for (const { index } of this.columns) {
      const cell = cells.get(index);
      if (cell?.type !== 'text') continue;
      const readings = this.rules.readingsOf(cell.text);
      this.ofFile.observe(readings);
      this.ofColumn.get(index)?.observe(readings);
    }
  }

  read(text: string, columnIndex: number): Reading {
    const { rules } = this;
    const readings = rules.readingsOf(text);
    const value = rules.stated ? readings.get(rules.stated) : this.settle(text, readings, columnIndex);
    if (value !== undefined) return { value };
    const isAmbiguous = !rules.stated && readings.size > 0;
    return { problem: isAmbiguous ? rules.ambiguous(text, [...new Set(readings.values())]) : rules.unreadable(text) };
  }

  private settle(text: string, readings: Readings<Convention>, columnIndex: number): string | undefined {
    const evident =
      onlyOne(readings.values()) ?? this.ofColumn.get(columnIndex)?.settle(readings) ?? this.ofFile.settle(readings);
    const implied = this.ofFile.isContradictory ? undefined : this.rules.implied?.(text);
    return evident ?? (implied && readings.get(implied));
  }
}

export function numberRules({ decimalMark }: ImportOptions, separator: string | undefined): Rules<DecimalMark> {
  return {
    readingsOf: numberReadings,
    stated: decimalMark,
    // Commas separate where the point is the decimal mark. Semicolons prove nothing: the Swiss use them with points.
    implied: (text) => (separator === ',' && text.includes('.') ? 'point' : undefined),
    unreadable: (text) => message('tables.cell.not-number', { text, mark: decimalMark ?? 'any' }),
    ambiguous: (text, readings) =>
      message('tables.cell.ambiguous-number', { text, point: readings[0], comma: readings[1] }),
  };
}

export function dateRules({ dateOrder }: ImportOptions): Rules<DateOrder> {
  return {
    readingsOf: dateReadings,
    stated: dateOrder,
    unreadable: (text) => message('tables.cell.not-date', { text, order: dateOrder ?? 'any' }),
    ambiguous: (text, readings) => message('tables.cell.ambiguous-date', { text, readings }),
  };
}
