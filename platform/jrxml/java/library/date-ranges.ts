import { defineClass } from '../classes/class-table.js';
import { constructors, methods } from '../classes/signature.js';
import { defaultZone } from '../environment.js';
import { illegalArgument, quoted } from '../exception.js';
import { DAY } from '../time/civil.js';
import { instantOf, readIso } from '../time/iso.js';
import { JavaDate } from '../time/java-date.js';
import { TimeZone } from '../time/time-zone.js';
import { JavaObject, type Value } from '../values.js';

const PACKAGE = 'net.sf.jasperreports.types.date';
const RELATIVE = /^(DAY|WEEK|MONTH|QUARTER|SEMI|YEAR)\s*(?:([+-])\s*(\d{1,5}))?$/;
const MONTHS_IN: Readonly<Record<string, number>> = { MONTH: 1, QUARTER: 3, SEMI: 6, YEAR: 12 };

/** The local midnight that starts the period which lies `count` periods after that of `today`. Weeks start on Monday. */
function periodStart(unit: string, count: number, today: Date): number {
  const [year, month, day] = [today.getUTCFullYear(), today.getUTCMonth(), today.getUTCDate()];
  const months = MONTHS_IN[unit];
  if (months) return Date.UTC(year, month - (month % months) + count * months);
  const days = unit === 'WEEK' ? 7 * count - ((today.getUTCDay() + 6) % 7) : count;
  return Date.UTC(year, month, day) + days * DAY;
}

/** A day, or a period relative to today such as `WEEK-1`. It serves as its own builder. */
export class DateRange extends JavaObject {
  readonly javaClass = `${PACKAGE}.DateRangeBuilder`;
  /** A fixed date is one instant: it ends where it starts. */
  readonly isRelative: boolean;
  private readonly unit: string;
  private readonly count: number;
  private readonly time: number;

  constructor(
    readonly source: string | JavaDate,
    private readonly zone = defaultZone(),
  ) {
    super();
    const [, unit, sign = '+', count = '0'] = (typeof source === 'string' && RELATIVE.exec(source.trim())) || [];
    this.isRelative = unit !== undefined;
    this.unit = unit ?? 'DAY';
    this.count = Number(sign + count);
    this.time = unit ? Date.now() : this.fixedTime();
  }

  /** The instant at which this period starts, or one that lies `later` periods on. */
  startOf(later: number): number {
    const today = new Date(this.zone.civilAt(this.time).localMillis);
    return this.zone.toInstant(periodStart(this.unit, this.count + later, today));
  }

  private fixedTime(): number {
    if (this.source instanceof JavaDate) return this.source.time;
    const reading = readIso(this.source);
    if (reading?.hasDate) return instantOf(reading, this.zone);
    throw illegalArgument(`${quoted(this.source)} is neither a date like 2026-03-09 nor a period like WEEK-1`);
  }
}

const rangeMethods = () => [
  methods<DateRange>()({
    'Date getStart()': (range) => new JavaDate(range.startOf(0)),
    'Date getEnd()': (range) => new JavaDate(range.isRelative ? range.startOf(1) - 1 : range.startOf(0)),
    'DateRange toDateRange()': (range) => range,
    'DateRange set(Object)': (range, setting: Value) =>
      setting instanceof TimeZone ? new DateRange(range.source, setting) : range,
  }),
];

defineClass(`${PACKAGE}.DateRange`, { members: rangeMethods });

defineClass(`${PACKAGE}.DateRangeBuilder`, {
  extends: ['DateRange'],
  members: () => [constructors({ '(String)': (text) => new DateRange(text), '(Date)': (date) => new DateRange(date) })],
});
