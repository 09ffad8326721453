import { findRow } from '../locale/data-file.js';
import type { JavaLocale } from '../locale/java-locale.js';
import { Memory } from '../memory.js';
import { JavaObject } from '../values.js';
import { Civil, DAY, HOUR, localMillisOf, MINUTE, offsetText } from './civil.js';

/** The offsets within one span of time, which is short enough to hold one change at most. */
interface Span {
  readonly before: number;
  readonly change: number;
  readonly after: number;
}

const SPAN = 14 * DAY;
const SPANS_KEPT = 20_000;
const LAST_INSTANT = 8.64e15 - 2 * SPAN;
const FIXED_OFFSET = /^(?:GMT|UTC|UT)?([+-])(\d{1,2})(?::?(\d\d))?(?::(\d\d))?$/;
const UNIVERSAL = new Set(['UTC', 'GMT', 'UT', 'Z', 'Etc/UTC', 'Etc/GMT']);

const zones = new Memory<TimeZone | null>();

function parseOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] = FIXED_OFFSET.exec(text) ?? [];
  if (sign === undefined || Number(hours) > 23 || Number(minutes) > 59) return undefined;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
  return sign === '-' ? 0 - size : size;
}

/** Both java.util.TimeZone and java.time.ZoneId. */
export class TimeZone extends JavaObject {
  static readonly UTC = new TimeZone('UTC', 0);

  readonly javaClass = 'java.util.TimeZone';
  private readonly spans = new Map<number, Span>();
  private readonly names = new Memory<string>();

  private constructor(
    readonly id: string,
    private readonly rules: number | Intl.DateTimeFormat,
  ) {
    super();
  }

  static find(id: string): TimeZone | undefined {
    return id === 'UTC' ? TimeZone.UTC : (zones.recall(id, () => TimeZone.load(id)) ?? undefined);
  }

  static ofOffset(offset: number): TimeZone {
    return new TimeZone(offset === 0 ? 'Z' : offsetText(offset, ':'), offset);
  }

  private static load(id: string): TimeZone | null {
    if (UNIVERSAL.has(id)) return new TimeZone(id, 0);
    const offset = parseOffset(id);
    if (offset !== undefined) return new TimeZone(id.replace(/[+-].*/, offsetText(offset, ':')), offset);
    try {
      return new TimeZone(id, new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset' }));
    } catch (error) {
      if (error instanceof RangeError) return null;
      throw error;
    }
  }

  /** Milliseconds ahead of UTC at an instant. */
  offsetAt(instant: number): number {
    if (typeof this.rules === 'number') return this.rules;
    const index = Math.floor(Math.max(-LAST_INSTANT, Math.min(LAST_INSTANT, instant)) / SPAN);
    const span = this.spans.get(index) ?? this.loadSpan(index, this.rules);
    return instant < span.change ? span.before : span.after;
  }

  civilAt(instant: number): Civil {
    return new Civil(instant + this.offsetAt(instant));
  }

  /** As java.util.Calendar: a skipped reading moves forward, and a repeated one is its second occurrence. */
  toInstant(localMillis: number): number {
    const later = this.offsetAt(localMillis + DAY);
    if (this.offsetAt(localMillis - later) === later) return localMillis - later;
    return localMillis - this.offsetAt(localMillis - DAY);
  }

  /** As java.time: a repeated reading is its first occurrence. */
  toEarlierInstant(localMillis: number): number {
    const earlier = this.offsetAt(localMillis - DAY);
    return this.offsetAt(localMillis - earlier) === earlier ? localMillis - earlier : this.toInstant(localMillis);
  }

  standardOffsetAt(instant: number): number {
    const { year } = new Civil(instant);
    return Math.min(this.offsetAt(localMillisOf(year, 1, 1)), this.offsetAt(localMillisOf(year, 7, 1)));
  }

  nameAt(instant: number, style: 'short' | 'long', locale: JavaLocale): string {
    const isSummer = this.offsetAt(instant) > this.standardOffsetAt(instant);
    return this.names.recall(`${style} ${isSummer} ${locale.toString()}`, () => {
      const english = findRow('zones', this.id)?.[(style === 'long' ? 2 : 0) + Number(isSummer)];
      if (english === undefined)
        return typeof this.rules === 'number' ? this.id : offsetText(this.offsetAt(instant), ':');
      if (!/^(?!en)[a-z]{2,3}(-[A-Z]{2})?$/.test(locale.toLanguageTag())) return english;
      const local = zoneNameIn(
        new Intl.DateTimeFormat(locale.toLanguageTag(), { timeZone: this.id, timeZoneName: style }),
        instant,
      );
      return /\d/.test(local) ? english : local;
    });
  }

  standardName(locale: JavaLocale): string {
    const { year } = new Civil(Date.now());
    const [january, july] = [localMillisOf(year, 1, 1), localMillisOf(year, 7, 1)];
    return this.nameAt(this.offsetAt(january) <= this.offsetAt(july) ? january : july, 'long', locale);
  }

  override identity(): string {
    return this.id;
  }

  override toString(): string {
    return this.id;
  }

  private loadSpan(index: number, rules: Intl.DateTimeFormat): Span {
    const ask = (instant: number): number => parseOffset(zoneNameIn(rules, instant)) ?? 0;
    let [low, high] = [index * SPAN, (index + 1) * SPAN];
    const [before, after] = [ask(low), ask(high)];
    while (before !== after && high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (ask(middle) === before) low = middle;
      else high = middle;
    }
    if (this.spans.size >= SPANS_KEPT) this.spans.clear();
    const span = { before, change: high, after };
    this.spans.set(index, span);
    return span;
  }
}

function zoneNameIn(format: Intl.DateTimeFormat, instant: number): string {
  return format.formatToParts(instant).find((part) => part.type === 'timeZoneName')?.value ?? '';
}
