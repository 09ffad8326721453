import { BigDecimal } from '../../java/number/big-decimal.js';
import { BigInteger } from '../../java/number/boxes.js';
import type { Value } from '../../java/values.js';
import type { Source } from './source.js';
import type { Node } from './tree.js';

const LONGEST_LITERAL = 1000;

/** A double or float literal holds a raw number, as every value of a primitive type does. */
export function readNumber(written: string, at: number, source: Source): Node {
  const text = written.replaceAll('_', '').toLowerCase();
  const isHexadecimal = text.startsWith('0x');
  const outOfRange = (): Error => source.fault(`the number ${written.slice(0, 40)} is out of range`, at);
  if (text.length > LONGEST_LITERAL || (!isHexadecimal && /e[+-]?\d{5}/.test(text))) throw outOfRange();
  const suffix = (isHexadecimal ? /[lgi]$/ : /[lfdgi]$/).exec(text)?.[0] ?? '';
  const digits = text.slice(0, text.length - suffix.length);
  const literal = (type: string, value: Value): Node => ({ kind: 'literal', at, type, value });
  if (suffix === 'f') return literal('float', Math.fround(Number(digits)));
  if (suffix === 'd') return literal('double', Number(digits));
  if (!isHexadecimal && /[.e]/.test(digits)) {
    return source.isGroovy ? literal('BigDecimal', BigDecimal.parse(digits)) : literal('double', Number(digits));
  }
  if (/^0\d*[89]/.test(digits)) throw source.fault(`${written} starts with 0, so it must be an octal number`, at);
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  // Hexadecimal, octal and binary literals spell the sign bit; a decimal one may be the least value, before its minus.
  const fits = (bits: bigint): boolean => {
    if (source.isGroovy) return value < 1n << (bits - 1n);
    return digits.startsWith('0') ? value < 1n << bits : value <= 1n << (bits - 1n);
  };
  if ((suffix === '' || suffix === 'i') && fits(32n)) return literal('int', Number(BigInt.asIntN(32, value)));
  if ((suffix === 'l' || (source.isGroovy && suffix === '')) && fits(64n))
    return literal('long', BigInt.asIntN(64, value));
  if (source.isGroovy) return literal('BigInteger', new BigInteger(value));
  throw outOfRange();
}
