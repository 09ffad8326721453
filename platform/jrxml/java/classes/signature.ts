import type { DecimalFormat, DecimalSymbols } from '../format/decimal-format.js';
import type { JavaLocale } from '../locale/java-locale.js';
import type { BigDecimal } from '../number/big-decimal.js';
import type { BigInteger } from '../number/boxes.js';
import type { JavaNumber } from '../number/conversions.js';
import type { JavaDate } from '../time/java-date.js';
import type { Temporal, TemporalKind } from '../time/temporal.js';
import type { TimeZone } from '../time/time-zone.js';
import type { ByteStream, Color, JavaEnum, Lambda, ResourceBundle, Value, ValueMap } from '../values.js';

/** How a member receives an argument of each Java type. A module adds its own classes by augmenting this. */
export interface ArgumentTypes extends Record<TemporalKind, Temporal> {
  boolean: boolean;
  byte: number;
  short: number;
  char: number;
  int: number;
  long: bigint;
  float: number;
  double: number;
  Object: Value;
  Boolean: boolean;
  Integer: number;
  Long: bigint;
  Number: JavaNumber;
  String: string;
  CharSequence: string;
  BigDecimal: BigDecimal;
  BigInteger: BigInteger;
  Date: JavaDate;
  Temporal: Temporal;
  Locale: JavaLocale;
  TimeZone: TimeZone;
  ZoneId: TimeZone;
  Collection: Value[];
  List: Value[];
  Map: ValueMap;
  Function: Lambda;
  InputStream: ByteStream;
  Color: Color;
  ResourceBundle: ResourceBundle;
  DecimalFormat: DecimalFormat;
  DecimalFormatSymbols: DecimalSymbols;
  RoundingMode: JavaEnum;
  ChronoUnit: JavaEnum;
  ChronoField: JavaEnum;
  DayOfWeek: JavaEnum;
  Month: JavaEnum;
  FormatStyle: JavaEnum;
  TextStyle: JavaEnum;
  Charset: JavaEnum;
}

type Argument<Name> = Name extends `${infer Plain}?`
  ? Argument<Plain> | null
  : Name extends 'byte[]'
    ? Uint8Array
    : Name extends `${string}[]` | `${string}...`
      ? Value[]
      : Name extends keyof ArgumentTypes
        ? ArgumentTypes[Name]
        : NonNullable<Value>;

type ArgumentList<Names> = Names extends ''
  ? []
  : Names extends `${infer First}, ${infer Rest}`
    ? [Argument<First>, ...ArgumentList<Rest>]
    : [Argument<Names>];

type Arguments<Signature> = Signature extends `${string}(${infer Names})` ? ArgumentList<Names> : [];

type Result<Signature> = Signature extends `void ${string}`
  ? unknown
  : Signature extends `${infer Name extends 'boolean' | 'int' | 'long' | 'float' | 'double' | 'char'} ${string}`
    ? ArgumentTypes[Name]
    : Value;

export type MemberKind = 'method' | 'static' | 'constructor';

/** Implementations by Java signature, like `String substring(int, int)`. `String?` admits null, as `Object` does. */
export interface MemberTable {
  readonly kind: MemberKind;
  readonly implementations: Readonly<Record<string, unknown>>;
}

/** Instance methods. The return type `this` stands for the receiver's class. */
export function methods<Self>() {
  return <Signature extends string>(implementations: {
    [Each in Signature]: (self: Self, ...values: Arguments<Each>) => Result<Each>;
  }): MemberTable => ({ kind: 'method', implementations });
}

/** Static methods and, with a signature that has no parentheses, constants. */
export function statics<Signature extends string>(implementations: {
  [Each in Signature]: (...values: Arguments<Each>) => Result<Each>;
}): MemberTable {
  return { kind: 'static', implementations };
}

export function constructors<Signature extends string>(implementations: {
  [Each in Signature]: (...values: Arguments<Each>) => Value;
}): MemberTable {
  return { kind: 'constructor', implementations };
}

/** Constants of one type, by name. */
export function constants(type: string, values: Iterable<readonly [string, Value]>): MemberTable {
  const entries = Array.from(values, ([name, value]) => [`${type} ${name}`, () => value] as const);
  return { kind: 'static', implementations: Object.fromEntries(entries) };
}
