import { BarcodeError } from './encoder.js';

/** The modulo 10 check digit of EAN, UPC, GS1 and 2 of 5 codes. */
export function checkDigit(digits: string): string {
  if (!/^\d+$/.test(digits)) throw new BarcodeError('it may hold only digits');
  const sum = [...digits].reverse().reduce((total, digit, index) => total + Number(digit) * (index % 2 ? 1 : 3), 0);
  return String((10 - (sum % 10)) % 10);
}

/** Refuses a code whose last character is not what `compute` gives for the rest. */
export function verified(code: string, compute: (body: string) => string = checkDigit): string {
  const expected = compute(code.slice(0, -1));
  if (code.at(-1) !== expected) throw new BarcodeError(`its check digit is ${code.at(-1)}, but should be ${expected}`);
  return code;
}
