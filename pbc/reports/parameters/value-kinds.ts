import { message } from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { date, decimal, instant, integer, matching, text, uuid, type FieldType } from '../../../platform/http/index.js';
import { dayOrInstant } from '../../../platform/records/index.js';
import { yesOrNo, type Scalar } from '../definition/field-types.js';
import { dayIn, relativeDay } from './relative-dates.js';

/** What relative dates count from, and where an instant falls. */
export interface Calendar {
  readonly today: string;
  readonly timeZone: string;
}

/** The values that a user can give for a Java class. */
export interface ValueKind {
  readonly type: FieldType;
  /** Spells out a value that stands for another. */
  resolve?(value: unknown, calendar: Calendar): unknown;
  /** Set for the kinds that may have a range. */
  readonly order?: {
    readonly keywords: readonly [minimum: string, maximum: string];
    compare(left: Scalar, right: Scalar, calendar: Calendar): number;
    inSchema(bound: Scalar, calendar: Calendar): unknown;
  };
}

const NUMBER_ORDER: ValueKind['order'] = {
  keywords: ['minimum', 'maximum'],
  compare: (left, right) => new Decimal(String(left)).comparedTo(String(right)),
  inSchema: Number,
};

const dayOf = (value: Scalar, { timeZone }: Calendar) =>
  instant().accepts(instant().convert?.(value)) ? dayIn(timeZone, new Date(String(value))) : String(value).slice(0, 10);

const DAY_ORDER: ValueKind['order'] = {
  keywords: ['formatMinimum', 'formatMaximum'],
  compare: (left, right, calendar) => dayOf(left, calendar).localeCompare(dayOf(right, calendar)),
  inSchema: dayOf,
};

const wholeNumber = (max: number): ValueKind => ({ type: integer({ min: -max, max }), order: NUMBER_ORDER });
const resolveDay = (value: unknown, { today }: Calendar) =>
  (typeof value === 'string' && relativeDay(value, today)) || value;
const WALL_TIME = /^T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?$/;

function dayOrTime(format: string): FieldType {
  const type = dayOrInstant();
  const isWallTime = (value: string) => date().accepts(value.slice(0, 10)) && WALL_TIME.test(value.slice(10));
  return {
    expected: message('records.expected.either', { one: type.expected, other: message('reports.expected.relative') }),
    schema: { type: 'string', format },
    accepts: (value) => type.accepts(value) || (typeof value === 'string' && isWallTime(value)),
  };
}

const TEXT: ValueKind = {
  type: text({ min: 0, max: 2000 }),
  resolve: (value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value),
};
const DAY: ValueKind = { type: dayOrTime('date'), resolve: resolveDay, order: DAY_ORDER };
const MOMENT: ValueKind = {
  type: dayOrTime('date-time'),
  // A bare day means its first moment, so a period would otherwise lose its last day.
  resolve(value, calendar) {
    const day = resolveDay(value, calendar);
    return day !== value && /^end/i.test(String(value)) ? `${String(day)}T23:59:59.999` : day;
  },
  order: DAY_ORDER,
};
const TIME = matching(/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/, message('reports.expected.time'));

/** By the classes' simple names. */
const KINDS: readonly [classes: string[], kind: ValueKind][] = [
  [['String'], TEXT],
  [['Boolean'], { type: yesOrNo }],
  [['Byte'], wholeNumber(2 ** 7 - 1)],
  [['Short'], wholeNumber(2 ** 15 - 1)],
  [['Integer'], wholeNumber(2 ** 31 - 1)],
  [['Long', 'BigInteger'], wholeNumber(Number.MAX_SAFE_INTEGER)],
  [['BigDecimal', 'Double', 'Float', 'Number'], { type: decimal({ digits: 24, places: 18 }), order: NUMBER_ORDER }],
  [['Date', 'LocalDate'], DAY],
  [['Timestamp', 'Instant', 'LocalDateTime', 'OffsetDateTime', 'ZonedDateTime'], MOMENT],
  [['Time', 'LocalTime'], { type: TIME }],
  [['UUID'], { type: uuid() }],
];
const LIST_CLASSES = ['Collection', 'List', 'ArrayList', 'LinkedList', 'Set', 'HashSet'];

const simpleNameOf = (className: string) => className.replace(/<.*/, '').replace(/^java\.\w+\./, '');

/** Nothing for an image, a data source and the like, which no user may set. */
export function valueKindOf(className = 'java.lang.String'): ValueKind | undefined {
  return KINDS.find(([classes]) => classes.includes(simpleNameOf(className)))?.[1];
}

export function isListClass(className: string): boolean {
  return LIST_CLASSES.includes(simpleNameOf(className));
}

/** The value as the template gets it, or nothing if it is not of this kind. */
export function readValue(kind: ValueKind, given: unknown, calendar: Calendar): Scalar | undefined {
  const resolved = kind.resolve ? kind.resolve(given, calendar) : given;
  const value = kind.type.convert ? kind.type.convert(resolved) : resolved;
  return kind.type.accepts(value) && !String(value).includes('\0') ? (value as Scalar) : undefined;
}
