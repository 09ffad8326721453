import { expect, it } from 'vitest';
import { arithmeticOf, BigDecimal, compare, equals, hashKey, JavaDate, JavaDouble } from '../index.js';

const decimal = BigDecimal.parse;

it.each([
  ['10.60', '3.533333333333333'],
  ['7.50', '2.50'],
  ['37037036703703711.603', '12345678901234570.534'],
])('averages the decimal sum %s over three rows to at least 16 digits', (sum, average) => {
  expect(String(arithmeticOf('java.math.BigDecimal')!.divide(decimal(sum), 3))).toBe(average);
});

it("adds in the variable's class, whatever the classes of the operands", () => {
  expect(arithmeticOf('java.lang.Integer')!.add(2147483647, decimal('1.9'))).toBe(-2147483648);
  expect(arithmeticOf('java.lang.Long')!.add(2147483647, 1)).toBe(2147483648n);
  expect(String(arithmeticOf('java.math.BigDecimal')!.add(new JavaDouble(0.1), 2n))).toBe('2.1');
  expect(arithmeticOf('java.lang.String')).toBeUndefined();
});

it('gives two values one hash key exactly when they are equal', () => {
  const make = () => [
    1,
    1n,
    '1',
    decimal('1'),
    decimal('1.0'),
    new JavaDouble(1),
    new JavaDate(1),
    [1],
    ['1'],
    new Map([[1, 1]]),
    null,
  ];
  for (const [leftIndex, left] of make().entries()) {
    for (const [rightIndex, right] of make().entries()) {
      expect([equals(left, right), hashKey(left) === hashKey(right)]).toEqual([
        leftIndex === rightIndex,
        leftIndex === rightIndex,
      ]);
    }
  }
});

it('orders numbers of different classes by value, and refuses to order a number and a string', () => {
  expect([decimal('2.5'), 10n, new JavaDouble(-1), 2].sort(compare).map(String)).toEqual(['-1.0', '2', '2.5', '10']);
  expect(() => compare(1, 'a')).toThrow('ClassCastException');
});
