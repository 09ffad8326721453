import { DecimalFormat } from '../../java/format/decimal-format.js';
import { isNumber, JavaDate, Temporal, toDouble, type JavaNumber, type Value } from '../../java/index.js';
import { isFloating } from '../../java/number/conversions.js';
import { DAY, floorMod } from '../../java/time/civil.js';
import type { PrintText, Region } from '../../print/page.js';
import type { ExportProperties } from '../export-properties.js';
import { fitsNumberCell, serialOf } from './cell-limits.js';
import { DateFormats } from './date-formats.js';
import { BOOLEAN_CODE, numberCodes, plainNumberCode, type NumberCodes } from './format-codes.js';
import { Memory } from './memory.js';
import type { ValueType } from './workbook.js';

export interface TypedValue {
  readonly type: ValueType;
  readonly value: string;
  readonly code: string;
  /** Of the format, if it is not the report's. */
  readonly locale?: string;
  readonly closerCode?: string;
}

interface NumberPattern extends NumberCodes {
  /** What a value is multiplied by to make its last shown digit the ones. */
  readonly scale: number;
  readonly unit: number;
}

/** Turns the values of text fields into numbers, dates and booleans with the cell formats of their patterns. */
export class ValueTyper {
  private readonly numberPatterns = new Memory<NumberPattern>();
  private readonly dateFormats: DateFormats;
  private readonly templateCodes: ReadonlyMap<string, string>;

  constructor(
    private readonly region: Region,
    properties: ExportProperties,
  ) {
    this.dateFormats = new DateFormats(region);
    this.templateCodes = new Map(properties.startingWith('xls.pattern.'));
  }

  /** Nothing for a value that is text, or that a typed cell would show wrongly. `ownCode` is the element's format. */
  type(element: PrintText, ownCode: string | undefined): TypedValue | undefined {
    const value = element.value as Value | undefined;
    if (value === undefined || value === null || typeof value === 'string') return undefined;
    if (typeof value === 'boolean') return { type: 'boolean', value: value ? '1' : '0', code: ownCode ?? BOOLEAN_CODE };
    const pattern = element.pattern?.trim() ? element.pattern : '';
    const code = ownCode ?? this.templateCodes.get(pattern);
    if (isNumber(value)) return this.number(value, element.fullText, pattern, code);
    if (value instanceof JavaDate) return this.date(value, pattern, code);
    return value instanceof Temporal ? temporal(value, element.fullText, code) : undefined;
  }

  private number(value: JavaNumber, printed: string, pattern: string, ownCode: string | undefined) {
    const double = toDouble(value);
    const fits = fitsNumberCell(printed);
    if (!Number.isFinite(double) || !(fits || isFloating(value))) return undefined;
    const plainCode = () => (fits ? plainNumberCode(printed) : 'General');
    const code = ownCode ?? (pattern === '' ? plainCode() : this.numberCode(pattern, double));
    return code === undefined ? undefined : { type: 'number' as const, value: value.toString(), code };
  }

  private numberCode(pattern: string, value: number): string | undefined {
    const known = this.numberPatterns.recall(pattern, () => {
      const format = DecimalFormat.of(pattern, this.region.locale);
      const codes = numberCodes(format);
      const unit = 10 ** format.pattern.maximumFraction;
      return codes && { ...codes, unit, scale: unit * format.pattern.multiplier };
    });
    return known && (Math.round(value * known.scale) % known.unit === 0 ? known.whole : known.usual);
  }

  private date({ time, javaClass }: JavaDate, pattern: string, ownCode: string | undefined) {
    const format: Omit<TypedValue, 'type' | 'value'> | undefined =
      ownCode === undefined ? this.dateFormats.of(pattern, time) : { code: ownCode };
    if (!format) return undefined;
    const localMillis = time + this.region.timeZone.offsetAt(time);
    const isClock = javaClass === 'java.sql.Time' && !/[dy]/i.test(format.code);
    const typed = isClock ? clockValue(localMillis, format.code) : dateValue(localMillis, format.code);
    const { code, locale, closerCode } = format;
    return typed && { type: typed.type, value: typed.value, code, locale, closerCode };
  }
}

/** A text field prints these in ISO 8601 whatever its pattern. Those with a zone stay text, for a cell has none. */
function temporal({ kind, time }: Temporal, printed: string, ownCode: string | undefined): TypedValue | undefined {
  const seconds = /:\d\d:/.test(printed) ? ':ss' : '';
  const clock = `hh:mm${seconds}${printed.includes('.') ? '.000' : ''}`;
  if (kind === 'LocalTime') return clockValue(time, ownCode ?? clock);
  if (kind === 'LocalDate') return dateValue(time, ownCode ?? 'yyyy-mm-dd');
  return kind === 'LocalDateTime' ? dateValue(time, ownCode ?? `yyyy-mm-dd"T"${clock}`) : undefined;
}

function dateValue(localMillis: number, code: string): TypedValue | undefined {
  const serial = serialOf(localMillis);
  return serial === undefined ? undefined : { type: 'date', value: String(serial), code };
}

function clockValue(localMillis: number, code: string): TypedValue {
  return { type: 'time', value: String(floorMod(localMillis, DAY) / DAY), code };
}
