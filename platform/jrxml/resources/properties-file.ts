import { decodeUnmarked } from '../read/choose-code-page.js';

const ESCAPES = new Map(Object.entries({ t: '\t', n: '\n', r: '\r', f: '\f' }));
const LEADING_SPACE = /^[ \t\f]+/;
const SEPARATOR = /^[ \t\f]*[=:]?[ \t\f]*/;

export interface Property {
  readonly key: string;
  readonly value: string;
  /** Where it starts, from 1. */
  readonly line: number;
}

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|([^]?))/g, (_, code: string | undefined, character: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES.get(character) ?? character),
  );
}

function isContinued(line: string): boolean {
  let start = line.length;
  while (line[start - 1] === '\\') start--;
  return (line.length - start) % 2 === 1;
}

function* logicalLines(text: string): Generator<[content: string, line: number]> {
  let pending = '';
  let start = 0;
  for (const [index, written] of text.split(/\r\n|\r|\n/).entries()) {
    const line = written.replace(LEADING_SPACE, '');
    if (pending === '' && /^([#!]|$)/.test(line)) continue;
    if (pending === '') start = index + 1;
    if (isContinued(line)) {
      pending += line.slice(0, -1);
    } else {
      yield [pending + line, start];
      pending = '';
    }
  }
  if (pending !== '') yield [pending, start];
}

function endOfKey(line: string): number {
  let index = 0;
  while (index < line.length && !'=: \t\f'.includes(line.charAt(index))) index += line[index] === '\\' ? 2 : 1;
  return index;
}

/** Reads a Java `.properties` file. Where its words fit several code pages, it is in that of `locale`: Java's Latin-1 unless given. */
export function readProperties(bytes: Uint8Array, locale = 'en'): Property[] {
  const { text } = decodeUnmarked(bytes, { locale });
  return [...logicalLines(text)].map(([content, line]) => {
    const end = endOfKey(content);
    return { key: unescape(content.slice(0, end)), value: unescape(content.slice(end).replace(SEPARATOR, '')), line };
  });
}

/** Of a repeated key, the last value counts. */
export function parseProperties(bytes: Uint8Array, locale?: string): Map<string, string> {
  return new Map(readProperties(bytes, locale).map(({ key, value }) => [key, value]));
}
