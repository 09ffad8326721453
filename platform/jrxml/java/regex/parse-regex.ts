import { allowPattern, spend } from '../environment.js';
import { JavaException, quoted } from '../exception.js';
import { ignoringCase, isLineEnd, not, propertyTest, shorthandTest, type CharacterTest } from './character-tests.js';

export type RegexNode =
  | { kind: 'character'; test: CharacterTest }
  | { kind: 'sequence' | 'choice'; parts: RegexNode[] }
  | { kind: 'group'; number: number; body: RegexNode }
  | { kind: 'atomic'; body: RegexNode }
  | { kind: 'look'; isBehind: boolean; isNegative: boolean; body: RegexNode }
  | { kind: 'repeat'; least: number; most: number; isLazy: boolean; body: RegexNode }
  | { kind: 'backReference'; number: number }
  | { kind: 'anchor'; name: string };

const DEEPEST_NESTING = 100;
const CONTROLS = new Map(Object.entries({ t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 }));
const CODED = /x\{([\da-fA-F]{1,5})\}|x([\da-fA-F]{2})|u([\da-fA-F]{4})|0([0-3]?[0-7]{1,2})/y;
const QUANTIFIERS: Readonly<Record<string, readonly [number, number]>> = {
  '*': [0, Infinity],
  '+': [1, Infinity],
  '?': [0, 1],
};

/** Reads the syntax of java.util.regex. Flags are the letters of `(?imsux)`. */
export class RegexParser {
  readonly groupNames = new Map<string, number>();
  groupCount = 0;
  private readonly text: string;
  private position = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    private flags: ReadonlySet<string>,
  ) {
    allowPattern(source);
    this.text = source.replace(
      /\\Q([^]*?)(?:\\E|$)|\\[^]/g,
      (escape, literal?: string) => literal?.replace(/[^\p{L}\p{N}]/gu, '\\$&') ?? escape,
    );
  }

  parse(): RegexNode {
    const tree = this.choice();
    if (this.position < this.text.length) throw this.fault("Unmatched closing ')'");
    return tree;
  }

  private choice(): RegexNode {
    const parts = [this.sequence()];
    while (this.take(/\|/y)) parts.push(this.sequence());
    return parts.length > 1 ? { kind: 'choice', parts } : (parts[0] as RegexNode);
  }

  private sequence(): RegexNode {
    const parts: RegexNode[] = [];
    for (this.skipComments(); this.take(/(?=[^|)])/y); this.skipComments()) parts.push(this.repeated(this.atom()));
    return parts.length === 1 ? (parts[0] as RegexNode) : { kind: 'sequence', parts };
  }

  private repeated(body: RegexNode): RegexNode {
    this.skipComments();
    const found = this.take(/(?:([*+?])|\{(\d{1,9})(,(\d{0,9}))?\})([?+]?)/y);
    if (!found) return body;
    const [, symbol = '', from, comma, to, suffix] = found;
    const [least, most] = QUANTIFIERS[symbol] ?? [
      Number(from),
      comma === undefined ? Number(from) : Number(to || Infinity),
    ];
    if (most < least) throw this.fault('Illegal repetition range');
    const repeat: RegexNode = { kind: 'repeat', least, most, isLazy: suffix === '?', body };
    return suffix === '+' ? { kind: 'atomic', body: repeat } : repeat;
  }

  private atom(): RegexNode {
    if (this.take(/\(/y)) return this.nested(() => this.group());
    if (this.take(/\./y)) return { kind: 'character', test: this.flags.has('s') ? () => true : not(isLineEnd) };
    if (this.take(/\^/y)) return { kind: 'anchor', name: this.flags.has('m') ? '^' : 'A' };
    if (this.take(/\$/y)) return { kind: 'anchor', name: this.flags.has('m') ? '$' : 'Z' };
    if (this.take(/\\R/y)) return new RegexParser('\\r\\n|\\v', new Set()).parse();
    const anchor = this.take(/\\([bBAGZz])/y)?.[1];
    if (anchor) return { kind: 'anchor', name: anchor };
    const [reference, digit, name = ''] = this.take(/\\([1-9])|\\k<(\w+)>/y) ?? [];
    if (name && !this.groupNames.has(name)) throw this.fault(`No group named <${name}>`);
    if (reference) return { kind: 'backReference', number: Number(digit ?? this.groupNames.get(name)) };
    const dangling = this.take(/[*+?{]/y)?.[0];
    if (dangling) throw this.fault(`Dangling meta character '${dangling}'`);
    return { kind: 'character', test: this.take(/\[/y) ? this.characterClass() : this.testOf(this.character()) };
  }

  private group(): RegexNode {
    const outerFlags = this.flags;
    const [switches, on = '', off = '', end] = this.take(/\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/y) ?? [];
    if (switches) this.flags = new Set([...this.flags, ...on].filter((flag) => !off.includes(flag)));
    if (end === ')') return { kind: 'sequence', parts: [] };
    const wrap = switches ? (body: RegexNode) => body : this.groupKind();
    const node = wrap(this.choice());
    if (!this.take(/\)/y)) throw this.fault('Unclosed group');
    this.flags = outerFlags;
    return node;
  }

  private groupKind(): (body: RegexNode) => RegexNode {
    if (this.take(/\?>/y)) return (body) => ({ kind: 'atomic', body });
    const look = this.take(/\?(<?)([=!])/y);
    if (look) return (body) => ({ kind: 'look', isBehind: look[1] === '<', isNegative: look[2] === '!', body });
    const number = ++this.groupCount;
    const name = this.take(/\?<([a-zA-Z][a-zA-Z\d]*)>/y)?.[1];
    if (name) this.groupNames.set(name, number);
    return (body) => ({ kind: 'group', number, body });
  }

  private characterClass(): CharacterTest {
    const isNegated = this.take(/\^/y) !== null;
    const intersected: CharacterTest[][] = [[]];
    let size = 0;
    do {
      if (this.take(/&&/y)) intersected.push([]);
      else intersected.at(-1)?.push(this.take(/\[/y) ? this.nested(() => this.characterClass()) : this.range());
      size++;
    } while (!this.take(/\]/y));
    return (code) => {
      spend(size / 4);
      return intersected.every((union) => union.some((test) => test(code))) !== isNegated;
    };
  }

  private range(): CharacterTest {
    const first = this.character();
    if (typeof first !== 'number' || !this.take(/-(?![[\]])/y)) return this.testOf(first);
    const last = this.character();
    if (typeof last !== 'number' || last < first) throw this.fault('Illegal character range');
    return ignoringCase((code) => code >= first && code <= last, this.flags);
  }

  private testOf(character: number | CharacterTest): CharacterTest {
    return typeof character === 'number' ? ignoringCase((code) => code === character, this.flags) : character;
  }

  private character(): number | CharacterTest {
    if (!this.take(/\\/y)) return this.codePoint();
    const [coded, long, byte, unit, octal = ''] = this.take(CODED) ?? [];
    if (coded) return coded.startsWith('0') ? parseInt(octal, 8) : parseInt(long ?? byte ?? unit ?? '', 16);
    const [property, letter, name, initial = ''] = this.take(/([pP])(?:\{([^}]*)\}|(\w))/y) ?? [];
    if (property) {
      const test = propertyTest(name ?? initial);
      if (test === undefined) throw this.fault(`Unknown character property name {${name ?? initial}}`);
      return letter === 'P' ? not(test) : test;
    }
    const escaped = this.take(/[a-zA-Z\d]/y)?.[0];
    const meaning =
      escaped === undefined ? this.codePoint() : (CONTROLS.get(escaped) ?? shorthandTest(escaped, this.flags));
    if (meaning === undefined) throw this.fault('Illegal/unsupported escape sequence');
    return meaning;
  }

  private codePoint(): number {
    const code = this.take(/[^]/uy)?.[0].codePointAt(0);
    if (code === undefined) throw this.fault('Unexpected end');
    return code;
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > DEEPEST_NESTING) throw this.fault(`More than ${DEEPEST_NESTING} levels of nesting`);
    const result = read();
    this.depth--;
    return result;
  }

  private skipComments(): void {
    if (this.flags.has('x')) this.take(/(?:\s|#.*)*/y);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    this.position += found?.[0].length ?? 0;
    return found;
  }

  private fault(reason: string): JavaException {
    return new JavaException('PatternSyntaxException', `${reason} in ${quoted(this.source)}`);
  }
}
