/** A decimal string keeps every digit: it is never turned into a float, here or by `Intl`. */
export type DecimalValue = string | number;

const MAX_PLACES = 20;
const formats = new Map<string, Intl.NumberFormat>();

export function formatDecimal(value: DecimalValue, locale: string, options: Intl.NumberFormatOptions = {}): string {
  if (!/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(String(value))) return String(value);
  const key = locale + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(locale, { maximumFractionDigits: MAX_PLACES, ...options });
  formats.set(key, format);
  return format.format(value as Intl.StringNumericLiteral);
}

/** With the currency's places or two, and more if the amount has them. Nothing is rounded. */
export function formatMoney(value: DecimalValue, locale: string, currency?: string): string {
  return formatDecimal(value, locale, currency ? { style: 'currency', currency } : { minimumFractionDigits: 2 });
}

/**
 * The decimal string for what was typed, or undefined. Group marks must stand between thousands, so the German `1.5`
 * is refused rather than read as 15.
 */
export function parseDecimal(typed: string, locale: string): string | undefined {
  const decimalMark = formatDecimal('1.5', locale, { numberingSystem: 'latn' }).charAt(1);
  const text = typed.normalize('NFKC').trim().replace('−', '-').replaceAll('。', '.');
  const [signedWhole = '', fraction = '', ...rest] = text.split(decimalMark);
  const whole = signedWhole.replace(/^[+-]/, '');
  const isWhole = /^\d*$|^[1-9]\d{0,2}([.,'’ ])\d{3}(\1\d{3})*$|^[1-9]\d?(,\d\d)+,\d{3}$/.test(whole);
  if (rest.length > 0 || !isWhole || !/^\d*$/.test(fraction) || whole + fraction === '') return undefined;
  const digits = (whole.replace(/\D/g, '').replace(/^0+/, '') || '0') + (fraction && `.${fraction}`);
  return text.startsWith('-') && /[1-9]/.test(digits) ? `-${digits}` : digits;
}
