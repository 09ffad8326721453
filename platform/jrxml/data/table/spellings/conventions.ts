import { dateOrderOf, dateReadings, type DateOrder } from './dates.js';
import { decimalMarkOf, numberReadings, type DecimalMark } from './numbers.js';
import { Evidence, onlyOne, type Readings } from './readings.js';

interface Rules<Convention extends string> {
  readingsOf(text: string): Readings<Convention>;
  /** The option, if it was given. */
  readonly stated: Convention | undefined;
  /** What the file's format or its writer's locale implies, where its values are silent. */
  implied(text: string): Convention | undefined;
}

/** Reads one kind of value. Doubt is settled by the option, the column's other values, the file's, then what is implied. */
export class Conventions<Convention extends string> {
  private readonly ofFile = new Evidence<Convention>();
  private readonly ofColumn = new Map<unknown, Evidence<Convention>>();

  constructor(private readonly rules: Rules<Convention>) {}

  observe(text: string, column: unknown): void {
    const readings = this.rules.readingsOf(text);
    const evidence = this.ofColumn.get(column) ?? new Evidence();
    this.ofColumn.set(column, evidence);
    evidence.observe(readings);
    this.ofFile.observe(readings);
  }

  /** What the text may mean: nothing if it is unreadable, and several things if it stays ambiguous. */
  meanings(text: string, column: unknown): string[] {
    const { stated } = this.rules;
    const readings = this.rules.readingsOf(text);
    const value = stated ? readings.get(stated) : this.settle(text, readings, column);
    if (value !== undefined) return [value];
    return stated ? [] : [...new Set(readings.values())];
  }

  private settle(text: string, readings: Readings<Convention>, column: unknown): string | undefined {
    const evident =
      onlyOne(readings.values()) ?? this.ofColumn.get(column)?.settle(readings) ?? this.ofFile.settle(readings);
    if (evident !== undefined || readings.size === 0) return evident;
    const implied = this.rules.implied(text);
    return implied && this.ofFile.allows(implied) ? readings.get(implied) : undefined;
  }
}

/** What is known of a file apart from its values. */
export interface SpellingHints {
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** Whether the format goes with a decimal point, as JSON and commas between cells do. Semicolons prove nothing: the Swiss use them with points. */
  readonly favoursPoint?: boolean;
  /** The language tag of its writer. */
  readonly locale?: string;
}

export function numberConventions({ decimalMark, favoursPoint, locale }: SpellingHints): Conventions<DecimalMark> {
  let usual: DecimalMark | undefined;
  return new Conventions({
    readingsOf: numberReadings,
    stated: decimalMark,
    implied: (text) =>
      favoursPoint && text.includes('.') ? 'point' : locale ? (usual ??= decimalMarkOf(locale)) : undefined,
  });
}

export function dateConventions({ dateOrder, locale }: SpellingHints): Conventions<DateOrder> {
  let usual: DateOrder | undefined;
  return new Conventions({
    readingsOf: dateReadings,
    stated: dateOrder,
    implied: () => (locale ? (usual ??= dateOrderOf(locale)) : undefined),
  });
}
