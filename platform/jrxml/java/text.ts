import { allowItems, allowText, checkDepth, checkLength, enter, spend, type Environment } from './environment.js';
import type { Value } from './values.js';

/** String.valueOf. Outside an expression, pass the environment: a date's text depends on the time zone. */
export function toText(value: Value, environment?: Environment): string {
  if (typeof value === 'string') return value;
  if (environment) enter(environment);
  return describe(value, 0);
}

function describe(value: Value, depth: number): string {
  if (typeof value !== 'object' || value === null) return String(value);
  checkDepth(depth);
  if (Array.isArray(value)) return `[${joinTexts(value, ', ', (item) => describe(item, depth + 1))}]`;
  if (value instanceof Map) {
    return `{${joinTexts(value, ', ', ([key, item]) => `${describe(key, depth + 1)}=${describe(item, depth + 1)}`)}}`;
  }
  return value instanceof Uint8Array ? '[B' : value.toString();
}

/** Joins within the limit on a string's length, stopping as soon as it is passed. */
export function joinTexts<T>(items: Iterable<T>, separator: string, textOf: (item: T) => string): string {
  let joined: string | undefined;
  for (const item of items) {
    joined = joined === undefined ? textOf(item) : joined + separator + textOf(item);
    checkLength(joined.length);
    spend(1);
  }
  return joined ?? '';
}

export function joinValues(items: Iterable<Value>, separator: string): string {
  return joinTexts(items, separator, (item) => toText(item));
}

export function repeatText(text: string, count: number): string {
  allowText(text.length * count);
  return text.repeat(Math.max(0, count));
}

export function padStart(text: string, width: number, filler = ' '): string {
  allowText(width);
  return text.padStart(width, filler);
}

export function padEnd(text: string, width: number, filler = ' '): string {
  allowText(width);
  return text.padEnd(width, filler);
}

/** String.trim, which drops control characters and keeps no-break spaces, unlike JavaScript's. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

export const SHORT_PART = 64;

/** A native search cannot be interrupted, and at worst compares the whole part at each position. */
export function searchable(text: string, part: string): string {
  if (part.length > SHORT_PART) spend((Math.max(0, text.length - part.length) * part.length) / SHORT_PART);
  return text;
}

export function replaceText(text: string, target: string, replacement: string): string {
  if (!searchable(text, target).includes(target)) return text;
  const pieces = target === '' ? ['', ...text.split(''), ''] : text.split(target);
  allowText(text.length + (pieces.length - 1) * (replacement.length - target.length));
  return pieces.join(replacement);
}

export function center(text: string, width: number, filler = ' '): string {
  return padEnd(padStart(text, text.length + Math.floor((width - text.length) / 2), filler), width, filler);
}

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const uncapitalize = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

/** The code points of a text, each as a string. */
export function characters(text: string): string[] {
  allowItems(text.length);
  return Array.from(text);
}

/** The pieces between any of some separating characters, without the empty ones. */
export function splitAtAny(text: string, separators: string): string[] {
  const marks = new Set(separators);
  const pieces = [''];
  for (const character of characters(text)) {
    if (marks.has(character)) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces.filter((piece) => piece !== '');
}
