import type { Source } from './source.js';

/** A part of the source, such as one that a Groovy string interpolates. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface QuotedText {
  readonly parts: (string | Span)[];
  readonly end: number;
}

const ESCAPES = new Map(
  Object.entries({
    n: '\n',
    t: '\t',
    r: '\r',
    b: '\b',
    f: '\f',
    s: ' ',
    '"': '"',
    "'": "'",
    '\\': '\\',
    $: '$',
    '\n': '',
  }),
);
const CODED = /u+([\da-fA-F]{4})|([0-3][0-7]{0,2}|[4-7][0-7]?)/y;
const ESCAPED_REFERENCE = /\$\$[PFVR]\{/y;
const INTERPOLATED_NAME = /\$[PFVR]\{[^}$]*\}|\$([\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*)*)/uy;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Reads the string or character literal that starts at `start`. */
export function readString(source: Source, start: number): QuotedText {
  const { text } = source;
  const mark = text.charAt(start);
  const quote = mark !== '/' && text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
  const interpolates = source.isGroovy && mark !== "'";
  const parts: (string | Span)[] = [];
  let literal = '';
  let index = start + quote.length;
  while (!text.startsWith(quote, index)) {
    if (index >= text.length || (quote.length === 1 && text[index] === '\n')) {
      throw source.fault('the string is not closed', start);
    }
    const interpolated = interpolates && text[index] === '$' ? readInterpolation(source, index) : undefined;
    if (interpolated) {
      parts.push(literal, interpolated.span);
      [literal, index] = ['', interpolated.end];
    } else if (text[index] === '$' && matchAt(ESCAPED_REFERENCE, text, index)) {
      [literal, index] = [`${literal}$`, index + 2];
    } else if (text[index] === '\\') {
      const [character, end] = mark === '/' ? readSlashyEscape(text, index) : readEscape(source, index);
      [literal, index] = [literal + character, end];
    } else literal += text.charAt(index++);
  }
  return { parts: [...parts, literal], end: index + quote.length };
}

function readEscape(source: Source, at: number): [string, number] {
  const [written, hexadecimal, octal = ''] = matchAt(CODED, source.text, at + 1) ?? [];
  if (written !== undefined) {
    return [String.fromCharCode(hexadecimal ? parseInt(hexadecimal, 16) : parseInt(octal, 8)), at + 1 + written.length];
  }
  const character = ESCAPES.get(source.text.charAt(at + 1));
  if (character === undefined) throw source.fault(`\\${source.text.charAt(at + 1)} is not an escape sequence`, at);
  return [character, at + 2];
}

function readSlashyEscape(text: string, at: number): [string, number] {
  return text[at + 1] === '/' ? ['/', at + 2] : ['\\', at + 1];
}

function readInterpolation(source: Source, at: number): { span: Span; end: number } | undefined {
  const { text } = source;
  const named = matchAt(INTERPOLATED_NAME, text, at);
  if (named) {
    const end = at + named[0].length;
    return { span: { start: named[1] === undefined ? at : at + 1, end }, end };
  }
  if (text[at + 1] !== '{') return undefined;
  let depth = 0;
  for (let index = at + 1; index < text.length; index++) {
    if (text[index] === '{') depth++;
    if (text[index] === '}' && --depth === 0) return { span: { start: at + 2, end: index }, end: index + 1 };
  }
  throw source.fault('"${" is not closed', at);
}
