import { defineClass } from '../classes/class-table.js';
import { constructors, methods, statics } from '../classes/signature.js';
import { equals } from '../equality.js';
import { compareDoubles, doubleToText, floatToText, JavaDouble, JavaFloat } from '../number/boxes.js';
import {
  INT_MAX,
  INT_MIN,
  LONG_MAX,
  LONG_MIN,
  parseDouble,
  parseInteger,
  toDouble,
  toInt,
  toLong,
} from '../number/conversions.js';
import { order } from '../number/rounding.js';
import type { Value } from '../values.js';

const same = <T>(value: T): T => value;
const parseBoolean = (text: string | null): boolean => text?.toLowerCase() === 'true';
const parserOf = (bits: number) => (text: string | null, radix?: number) => Number(parseInteger(text, bits, radix));
const parseLong = (text: string | null, radix?: number): bigint => parseInteger(text, 64, radix);
const inRadix = (value: number | bigint, radix: number): string => value.toString(radix < 2 || radix > 36 ? 10 : radix);

defineClass('java.lang.Boolean', {
  extends: ['Comparable'],
  members: () => [
    constructors({ '(boolean)': same, '(String?)': parseBoolean }),
    statics({
      'Boolean TRUE': () => true,
      'Boolean FALSE': () => false,
      'Boolean valueOf(boolean)': same,
      'Boolean valueOf(String?)': parseBoolean,
      'boolean parseBoolean(String?)': parseBoolean,
      'String toString(boolean)': String,
      'int compare(boolean, boolean)': (left, right) => Number(left) - Number(right),
    }),
    methods<boolean>()({ 'boolean booleanValue()': same }),
  ],
});

defineClass('java.lang.Number', {
  extends: ['Serializable'],
  members: () => [
    methods<Value>()({
      'byte byteValue()': (self) => (toInt(self) << 24) >> 24,
      'short shortValue()': (self) => (toInt(self) << 16) >> 16,
      'int intValue()': toInt,
      'long longValue()': toLong,
      'float floatValue()': (self) => Math.fround(toDouble(self)),
      'double doubleValue()': toDouble,
    }),
  ],
});

const NUMBER = ['Number', 'Comparable'];

defineClass('java.lang.Integer', {
  extends: NUMBER,
  members: () => [
    constructors({ '(int)': same, '(String?)': parserOf(32) }),
    statics({
      'int MAX_VALUE': () => INT_MAX,
      'int MIN_VALUE': () => INT_MIN,
      'Integer valueOf(int)': same,
      'Integer valueOf(String?)': parserOf(32),
      'Integer valueOf(String?, int)': parserOf(32),
      'int parseInt(String?)': parserOf(32),
      'int parseInt(String?, int)': parserOf(32),
      'String toString(int)': String,
      'String toString(int, int)': inRadix,
      'String toHexString(int)': (value) => (value >>> 0).toString(16),
      'String toOctalString(int)': (value) => (value >>> 0).toString(8),
      'String toBinaryString(int)': (value) => (value >>> 0).toString(2),
      'int compare(int, int)': order,
      'int signum(int)': Math.sign,
      'int max(int, int)': Math.max,
      'int min(int, int)': Math.min,
      'int sum(int, int)': (left, right) => (left + right) | 0,
    }),
  ],
});

defineClass('java.lang.Short', {
  extends: NUMBER,
  members: () => [
    constructors({ '(short)': same, '(String?)': parserOf(16) }),
    statics({
      'Short valueOf(short)': same,
      'Short valueOf(String?)': parserOf(16),
      'short parseShort(String?)': parserOf(16),
      'String toString(short)': String,
    }),
    // A Short is a plain number here, so only the declared type can tell that it never equals an Integer.
    methods<number>()({
      'boolean equals(short)': equals,
      'boolean equals(Short?)': equals,
      'boolean equals(int)': () => false,
      'boolean equals(Integer?)': () => false,
    }),
  ],
});

defineClass('java.lang.Byte', {
  extends: NUMBER,
  members: () => [
    constructors({ '(byte)': same, '(String?)': parserOf(8) }),
    statics({
      'Byte valueOf(byte)': same,
      'Byte valueOf(String?)': parserOf(8),
      'byte parseByte(String?)': parserOf(8),
    }),
  ],
});

defineClass('java.lang.Long', {
  extends: NUMBER,
  members: () => [
    constructors({ '(long)': same, '(String?)': parseLong }),
    statics({
      'long MAX_VALUE': () => LONG_MAX,
      'long MIN_VALUE': () => LONG_MIN,
      'Long valueOf(long)': same,
      'Long valueOf(String?)': parseLong,
      'long parseLong(String?)': parseLong,
      'long parseLong(String?, int)': parseLong,
      'String toString(long)': String,
      'String toString(long, int)': inRadix,
      'String toHexString(long)': (value) => BigInt.asUintN(64, value).toString(16),
      'String toBinaryString(long)': (value) => BigInt.asUintN(64, value).toString(2),
      'int compare(long, long)': order,
      'int signum(long)': (value) => order(value, 0n),
      'long max(long, long)': (left, right) => (left > right ? left : right),
      'long min(long, long)': (left, right) => (left < right ? left : right),
      'long sum(long, long)': (left, right) => BigInt.asIntN(64, left + right),
    }),
  ],
});

const isInfinite = (value: number): boolean => Math.abs(value) === Infinity;

const floatingMembers = () => [
  statics({
    'boolean isNaN(double)': Number.isNaN,
    'boolean isInfinite(double)': isInfinite,
    'boolean isFinite(double)': Number.isFinite,
    'int compare(double, double)': compareDoubles,
  }),
  methods<JavaDouble | JavaFloat>()({
    'boolean isNaN()': (self) => Number.isNaN(self.value),
    'boolean isInfinite()': (self) => isInfinite(self.value),
  }),
];

defineClass('java.lang.Double', {
  extends: NUMBER,
  members: () => [
    ...floatingMembers(),
    constructors({
      '(double)': (value) => new JavaDouble(value),
      '(String)': (text) => new JavaDouble(parseDouble(text)),
    }),
    statics({
      'double MAX_VALUE': () => Number.MAX_VALUE,
      'double MIN_VALUE': () => Number.MIN_VALUE,
      'double NaN': () => NaN,
      'double POSITIVE_INFINITY': () => Infinity,
      'double NEGATIVE_INFINITY': () => -Infinity,
      'Double valueOf(double)': (value) => new JavaDouble(value),
      'Double valueOf(String)': (text) => new JavaDouble(parseDouble(text)),
      'double parseDouble(String)': parseDouble,
      'String toString(double)': doubleToText,
      'double max(double, double)': Math.max,
      'double min(double, double)': Math.min,
      'double sum(double, double)': (left, right) => left + right,
    }),
  ],
});

defineClass('java.lang.Float', {
  extends: NUMBER,
  members: () => [
    ...floatingMembers(),
    constructors({
      '(double)': (value) => new JavaFloat(value),
      '(String)': (text) => new JavaFloat(parseDouble(text)),
    }),
    statics({
      'float MAX_VALUE': () => Math.fround(3.4028235e38),
      'float NaN': () => NaN,
      'Float valueOf(float)': (value) => new JavaFloat(value),
      'Float valueOf(String)': (text) => new JavaFloat(parseDouble(text)),
      'float parseFloat(String)': (text) => Math.fround(parseDouble(text)),
      'String toString(float)': floatToText,
      'float sum(float, float)': (left, right) => Math.fround(left + right),
    }),
  ],
});
