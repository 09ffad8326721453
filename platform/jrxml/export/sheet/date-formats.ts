import { tokenizeDatePattern, yearsAhead, type DateField } from '../../java/format/date-pattern.js';
import { dateFormatter, textFieldDateFormat } from '../../java/format/formatter.js';
import { DAY } from '../../java/time/civil.js';
import type { Region } from '../../print/page.js';
import { SERIAL_OF_1970 } from './cell-limits.js';
import { dateCode, isShortMonth, lacksCode, rangeCode } from './format-codes.js';
import { Memory } from './memory.js';
import type { CellFormat } from './workbook.js';

export interface DateFormat extends CellFormat {
  /** Shows this value more as the report does, but costs the workbook a format of its own. */
  readonly closerCode?: string;
}

interface Translation extends CellFormat {
  readonly hasShortMonth: boolean;
}

const NOON = DAY / 2;

/** The cell formats of the date patterns of one locale and time zone. */
export class DateFormats {
  private readonly translations = new Memory<Translation>();
  private readonly monthCodes = new Memory<string>();

  constructor(private readonly region: Region) {}

  /** Nothing if a cell cannot follow the pattern. */
  of(pattern: string, time: number): DateFormat | undefined {
    const offset = this.region.timeZone.offsetAt(time);
    const key = /[zZX]/.test(pattern) ? `${offset} ${pattern}` : pattern;
    const usual = this.translations.recall(key, () => this.translate(pattern, time));
    // Programs agree with Java on the short names of months only in English.
    if (!usual?.hasShortMonth || this.region.locale.language === 'en') return usual;
    const [first, next] = monthAround(time + offset);
    const closerCode = this.monthCodes.recall(`${first} ${key}`, () => {
      const spelled = this.codeOf(pattern, time, (field) => lacksCode(field) || isShortMonth(field));
      return rangeCode(first, next, spelled!, usual.code);
    });
    return { ...usual, closerCode };
  }

  private translate(pattern: string, time: number): Translation | undefined {
    const { locale } = this.region;
    const code = yearsAhead(locale) === 0 ? this.codeOf(pattern, time, lacksCode) : undefined;
    if (code === undefined) return undefined;
    const fields = tokenizeDatePattern(this.resolve(pattern), 'java.text').filter((token) => typeof token !== 'string');
    // Java has AM and PM in many languages for which LibreOffice has other words.
    const isEnglish = code.includes('AM/PM') && !/mmm|ddd/.test(code) && this.saysPm();
    return { code, locale: isEnglish ? 'en-US' : locale.toLanguageTag(), hasShortMonth: fields.some(isShortMonth) };
  }

  private codeOf(pattern: string, time: number, isSpelled: (field: DateField) => boolean): string | undefined {
    return dateCode(this.resolve(pattern), (field) => (isSpelled(field) ? this.spell(field, time) : undefined));
  }

  private resolve(pattern: string): string {
    return textFieldDateFormat(pattern, this.region.locale, this.region.timeZone).pattern;
  }

  private spell({ letter, count }: DateField, time: number): string {
    // A month that stands alone has another form in some languages, so the field is given company.
    return dateFormatter(`${letter.repeat(count)}|d`, this.region.locale, this.region.timeZone)(time).split('|')[0]!;
  }

  private saysPm(): boolean {
    return this.spell({ letter: 'a', count: 1 }, NOON - this.region.timeZone.offsetAt(NOON)) === 'PM';
  }
}

/** The cell values of the first days of a month and of the next. */
function monthAround(localMillis: number): [number, number] {
  const day = new Date(localMillis);
  const firstOf = (ahead: number) => Date.UTC(day.getUTCFullYear(), day.getUTCMonth() + ahead) / DAY + SERIAL_OF_1970;
  return [firstOf(0), firstOf(1)];
}
