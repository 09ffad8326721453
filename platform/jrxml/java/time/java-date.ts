import { defaultZone } from '../environment.js';
import { JavaLocale } from '../locale/java-locale.js';
import { JavaObject } from '../values.js';
import { type Civil, floorMod, isoDate, isoTime, NANOS_PER_MILLI, padded } from './civil.js';

export type DateClass = 'java.util.Date' | 'java.sql.Date' | 'java.sql.Timestamp' | 'java.sql.Time';

export class JavaDate extends JavaObject {
  constructor(
    /** Milliseconds since 1970. */
    public time: number,
    readonly javaClass: DateClass = 'java.util.Date',
    /** What a Timestamp holds below a millisecond. */
    readonly extraNanos = 0,
  ) {
    super();
  }

  /** The reading in the default time zone. */
  get civil(): Civil {
    return defaultZone().civilAt(this.time);
  }

  get nano(): number {
    return floorMod(this.time, 1000) * NANOS_PER_MILLI + this.extraNanos;
  }

  override identity(): number | string {
    return this.extraNanos === 0 ? this.time : `${this.time}.${this.extraNanos}`;
  }

  override compareTo(other: JavaDate): number {
    return Math.sign(this.time - other.time || this.extraNanos - other.extraNanos);
  }

  override toString(): string {
    const { civil } = this;
    switch (this.javaClass) {
      case 'java.sql.Date':
        return isoDate(civil);
      case 'java.sql.Time':
        return isoTime(civil);
      case 'java.sql.Timestamp':
        return `${isoDate(civil)} ${isoTime(civil)}.${padded(this.nano, 9).replace(/0{1,8}$/, '')}`;
      case 'java.util.Date': {
        const english = JavaLocale.of('en', 'US');
        const day = `${english.data.shortWeekdays[civil.weekday]} ${english.data.shortMonths[civil.month - 1]}`;
        const zone = defaultZone().nameAt(this.time, 'short', english);
        return `${day} ${padded(civil.day, 2)} ${isoTime(civil)} ${zone} ${civil.year}`;
      }
    }
  }
}
