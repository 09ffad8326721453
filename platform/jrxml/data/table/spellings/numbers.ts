import { BigDecimal } from '../../../java/number/big-decimal.js';
import { LONGEST_SPELLING, type Readings } from './readings.js';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** With a point, thousands may also be grouped as in India: 12,34,567.00. */
const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^([+-]?)(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(e[+-]?\d\d?)?$/i,
  comma: /^([+-]?)(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?(e[+-]?\d\d?)?$/i,
};

const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|EUR|USD|GBP|CHF|JPY|CNY|RMB|CAD|AUD|INR|BRL|MXN|PLN|CZK|HUF|SEK|NOK|DKK|RUB|Fr\.|kr\.?|zł|Kč|Ft|руб\.?|元|円)`;
const CURRENCY_AT_EITHER_END = new RegExp(String.raw`^([(+-]?)${CURRENCY}\s*|\s*${CURRENCY}(?=\)?$)`, 'u');

/** Each reading is a plain decimal, with the places that were written. */
export function numberReadings(written: string): Readings<DecimalMark> {
  const readings = new Map<DecimalMark, string>();
  const text = written.length > LONGEST_SPELLING ? '' : undecorated(written);
  for (const mark of DECIMAL_MARKS) {
    const [, sign, whole = '', fraction = '', exponent] = FORMS[mark].exec(text) ?? [];
    if (whole === '' && fraction === '') continue;
    const digits = `${sign === '-' ? '-' : ''}${whole.replace(/\D/g, '').replace(/^0+/, '') || '0'}${fraction && `.${fraction}`}`;
    readings.set(
      mark,
      exponent
        ? BigDecimal.parse(digits + exponent)
            .stripZerosDownTo(0)
            .toPlainString()
        : digits,
    );
  }
  return readings;
}

export function decimalMarkOf(locale: string): DecimalMark {
  const parts = new Intl.NumberFormat(locale).formatToParts(0.5);
  return parts.some(({ value }) => value === ',') ? 'comma' : 'point';
}

/** Drops a currency and spaces between thousands, and puts a minus of any style in front. */
function undecorated(written: string): string {
  return written
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^[\u2212\u2013]|\u2212/, '-')
    .replace(CURRENCY_AT_EITHER_END, '$1')
    .replace(/(?<=^\D*\d{1,3}(?:[\s'\u2019]\d{3})*)[\s'\u2019](?=\d{3}(?!\d))/g, '')
    .replace(/[.,]--?$/, '')
    .replace(/^\((.*)\)$|^(.+)-$/, '-$1$2');
}
