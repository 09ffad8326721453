import { JavaException, type JavaLocale } from '../java/index.js';

const LONGEST_NUMBER = 100;
const PLAIN_NUMBER = /^[+-]?\d+(\.\d+)?[eE][+-]?\d+$|^[+-]?\d+(\.\d\d?)?$/;
const CURRENCY_SIGN = /\s?\p{Sc}\s?/u;
const GROUP_SPACES = /(?<=\d)[\s'\u2019](?=\d{3})/g;
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const WITH_DECIMAL_MARK = {
  '.': /^[+-]?(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?$/,
  ',': /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/,
};

export type DecimalMark = keyof typeof WITH_DECIMAL_MARK;

function ambiguous(text: string, readings: string): JavaException {
  const fault = new JavaException('ParseException', '');
  fault.message = `"${text}" could be ${readings}; give the locale that the file was written in`;
  return fault;
}

/** Drops a currency sign and spaces between thousands, and puts a minus of any style in front. */
function undecorated(written: string): string {
  return written
    .normalize('NFKC')
    .replace(CURRENCY_SIGN, '')
    .replace(GROUP_SPACES, '')
    .replace('\u2212', '-')
    .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');
}

function localeFormat(locale: JavaLocale): string {
  return [locale.language, locale.country].filter(Boolean).join('-');
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME = String.raw`(?:,?[ T]+(?<hour>\d\d?):(?<minute>\d\d)(?<seconds>:\d\d(?:\.\d+)?)? ?(?<half>[ap]m)?)?`;
const DATE_FORMS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
  String.raw`(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})`,
  String.raw`(?<first>\d\d?)[-/](?<second>\d\d?)[-/](?<year>\d{4})`,
  String.raw`(?<day>\d\d?)[- ](?<name>[a-z]{3,9})\.?[- ](?<year>\d{4})`,
  String.raw`(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})`,
].map((form) => new RegExp(`^${form}${TIME}$`, 'i'));

type DateParts = Partial<Record<string, string>>;

function isoTime({ hour, minute, seconds = ':00', half }: DateParts): string {
  if (hour === undefined) return '';
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hour);
  return `T${String(hours).padStart(2, '0')}:${minute}${seconds}`;
}

/**
 * Rewrites the numbers and dates of one file, as people and spreadsheets spell them, in the plain form. What can be
 * read in two ways is settled by the file's other values, then by the stated locale, and is otherwise refused.
 */
export class Spellings {
  private isDayFirst: boolean | undefined;
  private decimalMark: DecimalMark | undefined;

  /** `usualMark` is the decimal mark that the file's format implies, if any. */
  constructor(
    private readonly locale: JavaLocale | undefined,
    private readonly usualMark?: DecimalMark,
  ) {}

  /** Text that is no number comes back as it was. */
  number(written: string): string {
    if (written.length > LONGEST_NUMBER || PLAIN_NUMBER.test(written)) return written;
    const text = undecorated(written);
    if (!/\d/.test(text)) return written;
    if (PLAIN_NUMBER.test(text)) return text;
    const mark = EITHER_WAY.test(text) ? this.settledMark(text) : this.evidentMark(text);
    return mark ? text.replaceAll(mark === '.' ? ',' : '.', '').replace(',', '.') : written;
  }

  /** Text that is no date, or is ISO 8601 with a zone, comes back as it was. */
  date(text: string): string {
    for (const form of DATE_FORMS) {
      const parts: DateParts | undefined = form.exec(text)?.groups;
      if (!parts) continue;
      const { day = '', month = '' } = parts.first ? this.dayAndMonth(parts, text) : parts;
      const monthNumber = parts.name ? String(MONTHS.indexOf(parts.name.slice(0, 3).toLowerCase()) + 1) : month;
      return `${parts.year}-${monthNumber.padStart(2, '0')}-${day.padStart(2, '0')}${isoTime(parts)}`;
    }
    return text;
  }

  /** Learns from a value ahead of its turn, so that a later row can settle an earlier one. */
  observe(kind: 'number' | 'date', text: string): void {
    if (kind === 'number' && text.length <= LONGEST_NUMBER && !EITHER_WAY.test(undecorated(text)))
      this.evidentMark(undecorated(text));
    const [, first, second] = /^(\d\d?)[-/](\d\d?)[-/]\d{4}/.exec(text) ?? [];
    if (kind === 'date' && Number(first) > 12 !== Number(second) > 12) this.isDayFirst ??= Number(first) > 12;
  }

  private evidentMark(text: string): DecimalMark | undefined {
    const mark = (['.', ','] as const).find((candidate) => WITH_DECIMAL_MARK[candidate].test(text));
    if (/[.,]/.test(text)) this.decimalMark ??= mark;
    return mark;
  }

  private settledMark(text: string): DecimalMark {
    const mark = this.decimalMark ?? this.usualMark;
    if (mark) return mark;
    if (!this.locale) throw ambiguous(text, 'a fraction or thousands');
    return (this.decimalMark = (0.5).toLocaleString(localeFormat(this.locale)).includes(',') ? ',' : '.');
  }

  private dayAndMonth({ first, second }: DateParts, text: string): DateParts {
    this.observe('date', text);
    if (this.isDayFirst === undefined && Number(first) === Number(second)) return { day: first, month: second };
    if (this.isDayFirst === undefined && !this.locale) throw ambiguous(text, 'day first or month first');
    this.isDayFirst ??= this.localeWritesDayFirst();
    return this.isDayFirst ? { day: first, month: second } : { day: second, month: first };
  }

  private localeWritesDayFirst(): boolean {
    const parts = new Intl.DateTimeFormat(this.locale && localeFormat(this.locale)).formatToParts(0);
    return parts.find(({ type }) => type === 'day' || type === 'month')?.type === 'day';
  }
}
