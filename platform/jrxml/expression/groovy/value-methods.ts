import { methods, type MemberTable } from '../../java/classes/signature.js';
import { defaultLocale, defaultZone } from '../../java/environment.js';
import { SimpleDateFormat } from '../../java/format/simple-date-format.js';
import { BIG_INTEGER, widerArithmetic } from '../../java/number/arithmetic.js';
import { BigDecimal } from '../../java/number/big-decimal.js';
import { BigInteger, JavaDouble, JavaFloat } from '../../java/number/boxes.js';
import {
  doubleToLong,
  isFloating,
  parseDouble,
  parseInteger,
  parseWhole,
  toBigDecimal,
  toDouble,
  toInt,
  toLong,
  type JavaNumber,
} from '../../java/number/conversions.js';
import type { Rounding } from '../../java/number/rounding.js';
import { Matcher } from '../../java/regex/matcher.js';
import { Pattern } from '../../java/regex/pattern.js';
import { capitalize, center, characters, padEnd, padStart, splitAtAny, trim, uncapitalize } from '../../java/text.js';
import { Calendar } from '../../java/time/calendar.js';
import { DAY } from '../../java/time/civil.js';
import { JavaDate } from '../../java/time/java-date.js';
import type { Value } from '../../java/values.js';
import { dynamicUnary } from '../compile/dynamic-operations.js';
import { matchesOf, subscript } from './access.js';
import { divide, minus, multiply, plus, power, remainder } from './arithmetic.js';
import { isTruthy } from './semantics.js';

export const objectMethods = (): MemberTable =>
  methods<Value>()({
    'Object plus(Object)': plus,
    'Object minus(Object)': minus,
    'Object getAt(Object)': subscript,
    'boolean asBoolean()': isTruthy,
    'Object with(Function)': (self, closure) => closure.call(self),
  });

const BLANKS = ' \t\n\r\f';

const isDecimal = (text: string): boolean => /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/.test(trim(text));
const isWhole = (text: string, bits: number): boolean =>
  /^[+-]?\d{1,30}$/.test(trim(text)) && BigInt.asIntN(bits, BigInt(trim(text))) === BigInt(trim(text));

const findAll = (text: string, pattern: string): Value[] =>
  matchesOf(new Matcher(Pattern.of(pattern), text)).map((match) => (Array.isArray(match) ? (match[0] ?? null) : match));

export const textMethods = (): MemberTable =>
  methods<string>()({
    'int size()': (text) => text.length,
    'String capitalize()': capitalize,
    'String uncapitalize()': uncapitalize,
    'String reverse()': (text) => characters(text).reverse().join(''),
    'String take(int)': (text, count) => text.slice(0, Math.max(0, count)),
    'String drop(int)': (text, count) => text.slice(Math.max(0, count)),
    'String multiply(Number)': multiply,
    'String padLeft(int)': padStart,
    'String padLeft(int, String)': padStart,
    'String padRight(int)': padEnd,
    'String padRight(int, String)': padEnd,
    'String center(int)': center,
    'String center(int, String)': center,
    'List tokenize()': (text) => splitAtAny(text, BLANKS),
    'List tokenize(String)': splitAtAny,
    'String[] split()': (text) => splitAtAny(text, BLANKS),
    'List readLines()': (text) => Pattern.of('\\r\\n?|\\n').split(text, 0),
    'List toList()': characters,
    'byte[] decodeBase64()': (text) => Buffer.from(text, 'base64'),
    'int count(String)': (text, part) => findAll(text, `(?=${Pattern.quote(part)})`).length,
    'String find(String)': (text, pattern) => findAll(text, pattern)[0] ?? null,
    'List findAll(String)': findAll,
    'boolean isAllWhitespace()': (text) => text.trim() === '',
    'boolean isNumber()': isDecimal,
    'boolean isBigDecimal()': isDecimal,
    'boolean isDouble()': isDecimal,
    'boolean isFloat()': isDecimal,
    'boolean isInteger()': (text) => isWhole(text, 32),
    'boolean isLong()': (text) => isWhole(text, 64),
    'int toInteger()': (text) => Number(parseInteger(trim(text), 32)),
    'long toLong()': (text) => parseInteger(trim(text), 64),
    'double toDouble()': parseDouble,
    'float toFloat()': parseDouble,
    'BigDecimal toBigDecimal()': (text) => BigDecimal.parse(trim(text)),
    'BigInteger toBigInteger()': (text) => new BigInteger(parseWhole(trim(text))),
    'boolean toBoolean()': (text) => /^(true|y|1)$/i.test(trim(text)),
  });

function toPlaces(value: JavaNumber, places: number, rounding: Rounding): Value {
  if (!isFloating(value)) return toBigDecimal(value).setScale(places, rounding);
  const rounded = Math.floor(value.value * 10 ** places + (rounding === 'DOWN' ? 0 : 0.5)) / 10 ** places;
  return value instanceof JavaFloat ? new JavaFloat(rounded) : new JavaDouble(rounded);
}

export const numberMethods = (): MemberTable =>
  methods<JavaNumber>()({
    'Object multiply(Number)': multiply,
    'Object div(Number)': divide,
    'Object mod(Number)': remainder,
    'Object power(Number)': power,
    'Object intdiv(Number)': (self, divisor) => widerArithmetic(self, divisor).divide(self, divisor),
    'Object abs()': (self) => (toDouble(self) < 0 ? dynamicUnary('-', self) : self),
    'Object round()': (self) =>
      isFloating(self) ? doubleToLong(Math.round(self.value)) : toPlaces(self, 0, 'HALF_UP'),
    'Object round(int)': (self, places) => toPlaces(self, places, 'HALF_UP'),
    'Object trunc()': (self) => toPlaces(self, 0, 'DOWN'),
    'Object trunc(int)': (self, places) => toPlaces(self, places, 'DOWN'),
    'int toInteger()': toInt,
    'long toLong()': toLong,
    'double toDouble()': toDouble,
    'float toFloat()': toDouble,
    'BigDecimal toBigDecimal()': toBigDecimal,
    'BigInteger toBigInteger()': BIG_INTEGER.convert,
  });

const dateFormat = (pattern: string, zone = defaultZone()): SimpleDateFormat =>
  new SimpleDateFormat(pattern, defaultLocale(), zone);

export const dateMethods = (): MemberTable =>
  methods<JavaDate>()({
    'String format(String)': (date, pattern) => dateFormat(pattern).format(date),
    'String format(String, TimeZone)': (date, pattern, zone) => dateFormat(pattern, zone).format(date),
    'Date clearTime()': (date) => new JavaDate(defaultZone().toInstant(date.civil.epochDay * DAY), date.javaClass),
    'Date next()': (date) => plus(date, 1),
    'Date previous()': (date) => minus(date, 1),
    'Calendar toCalendar()': (date) => Calendar.at(date.time),
    'Timestamp toTimestamp()': (date) => new JavaDate(date.time, 'java.sql.Timestamp'),
  });
