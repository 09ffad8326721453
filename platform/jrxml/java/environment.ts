import { LimitExceeded } from './exception.js';
import { JavaLocale } from './locale/java-locale.js';
import { TimeZone } from './time/time-zone.js';
import type { ResourceBundle, Value } from './values.js';

/** What an expression may learn of the template's own resources. */
export interface TemplateFiles {
  exists(name: string): boolean;
  /** Like `exists`, with a warning if it does not. */
  expect(name: string): boolean;
  bundle(baseName: string, locale: JavaLocale): ResourceBundle | undefined;
}

/** What a JVM holds as its defaults, and what a report adds to them. */
export interface Environment {
  readonly locale: JavaLocale;
  readonly timeZone: TimeZone;
  /** Answers `$R{key}` and `str(key)`. */
  message?(key: string): string | null;
  readonly files?: TemplateFiles;
  readonly maxStringLength?: number;
  /** The parameters of the render input: to Java's ==, their strings are not the template's literals. */
  readonly givenParameters?: ReadonlyMap<string, Value>;
}

export const EVALUATION_LIMITS = {
  stringLength: 20_000_000,
  collectionSize: 2_000_000,
  steps: 50_000_000,
  milliseconds: 10_000,
  valueDepth: 200,
  patternLength: 50_000,
} as const;

const CHARACTERS_PER_STEP = 8;
const STEPS_PER_PATTERN_CHARACTER = 4;
const CALLS_BETWEEN_CLOCK_READINGS = 16;
const STEPS_BETWEEN_CLOCK_READINGS = 100_000;
const LONG_TEXT = 10_000;

// An evaluation is synchronous, so one slot serves every render in the thread.
let current: Environment = { locale: JavaLocale.parse('en-US'), timeZone: TimeZone.UTC };
let steps = -Infinity;
let calls = 0;
let deadline = 0;
let nextClockReading = 0;

/** Sets the defaults that Java's methods see. */
export function enter(environment: Environment): void {
  current = environment;
}

export function startCounting(): void {
  steps = 0;
  calls = 0;
  deadline = 0;
  nextClockReading = STEPS_BETWEEN_CLOCK_READINGS;
}

/** Outside an evaluation no work is counted: reading a million rows is not one runaway expression. */
export function stopCounting(): void {
  steps = -Infinity;
}

export const environment = (): Environment => current;
export const defaultLocale = (): JavaLocale => current.locale;
export const defaultZone = (): TimeZone => current.timeZone;

export function spend(work: number): void {
  steps += work;
  if (steps <= nextClockReading) return;
  if (steps > EVALUATION_LIMITS.steps)
    throw new LimitExceeded(`the expression takes more than ${EVALUATION_LIMITS.steps} steps`);
  nextClockReading = Math.min(steps + STEPS_BETWEEN_CLOCK_READINGS, EVALUATION_LIMITS.steps);
  readClock();
}

/** Counts a call of a lambda. */
export function countCall(): void {
  spend(1);
  if (++calls % CALLS_BETWEEN_CLOCK_READINGS === 0) readClock();
}

/** Counts the use of a value by a method, whose cost may grow with a string's length. */
export function countUse(value: Value): void {
  if (typeof value === 'string' && value.length > LONG_TEXT) readClock();
}

/** The clock catches any cost that the steps miss. It starts at its first reading, so a light evaluation needs none. */
function readClock(): void {
  deadline ||= performance.now() + EVALUATION_LIMITS.milliseconds;
  if (steps >= 0 && performance.now() > deadline) {
    throw new LimitExceeded(`the expression runs for more than ${EVALUATION_LIMITS.milliseconds} ms`);
  }
}

export function checkLength(length: number): void {
  const limit = current.maxStringLength ?? EVALUATION_LIMITS.stringLength;
  if (length > limit) throw new LimitExceeded(`a string is longer than ${limit} characters`);
}

/** Accounts for a string that is about to be built. */
export function allowText(length: number): void {
  checkLength(length);
  spend(Math.max(0, length) / CHARACTERS_PER_STEP);
}

/** Accounts for parsing the pattern of a format or of a regular expression. */
export function allowPattern(pattern: string): void {
  if (pattern.length > EVALUATION_LIMITS.patternLength) {
    throw new LimitExceeded(`a pattern is longer than ${EVALUATION_LIMITS.patternLength} characters`);
  }
  spend(pattern.length * STEPS_PER_PATTERN_CHARACTER);
}

export function checkSize(size: number): void {
  if (size > EVALUATION_LIMITS.collectionSize) {
    throw new LimitExceeded(`a collection has more than ${EVALUATION_LIMITS.collectionSize} elements`);
  }
}

/** Accounts for a collection that is about to be built. */
export function allowItems(size: number): void {
  checkSize(size);
  spend(Math.max(0, size));
}

export function checkDepth(depth: number): void {
  if (depth > EVALUATION_LIMITS.valueDepth) {
    throw new LimitExceeded(`a value is nested more than ${EVALUATION_LIMITS.valueDepth} levels deep`);
  }
}
