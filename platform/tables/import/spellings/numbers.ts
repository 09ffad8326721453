import { Decimal } from '../../../decimal/index.js';
import { LONGEST_SPELLING, type Readings } from './reading.js';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** With a point, thousands may also be grouped as in India: 12,34,567.00. */
const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^([+-]?)(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(e[+-]?\d\d?)?$/i,
  comma: /^([+-]?)(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?(e[+-]?\d\d?)?$/i,
};

/** Each reading is a plain decimal, with the places that were written. */
export function numberReadings(written: string): Readings<DecimalMark> {
  const readings = new Map<DecimalMark, string>();
  const text = written.length > LONGEST_SPELLING ? '' : undecorated(written);
  for (const mark of DECIMAL_MARKS) {
    const [, sign, whole = '', fraction = '', exponent] = FORMS[mark].exec(text) ?? [];
    if (whole === '' && fraction === '') continue;
    const digits = `${sign === '-' ? '-' : ''}${whole.replace(/\D/g, '').replace(/^0+/, '') || '0'}${fraction && `.${fraction}`}`;
    readings.set(mark, exponent ? new Decimal(digits + exponent).toFixed() : digits);
  }
  return readings;
}

/** Drops a currency sign and spaces between thousands, and puts a minus of any style in front. */
function undecorated(written: string): string {
  return written
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace('\u2212', '-')
    .replace(/^([(+-]?)\p{Sc}\s?|\s?\p{Sc}(?=\)?$)/u, '$1')
    .replace(/(?<=^\D*\d{1,3}(?:[\s'\u2019]\d{3})*)[\s'\u2019](?=\d{3}(?!\d))/g, '')
    .replace(/[.,]--?$/, '')
    .replace(/^\((.*)\)$|^(.+)-$/, '-$1$2');
}
