import { Memory } from '../memory.js';

export type CharacterTest = (code: number) => boolean;

const built = new Memory<CharacterTest | null>();

/** A test of one character against a class in JavaScript's syntax, which cannot backtrack. */
function classTest(source: string): CharacterTest | undefined {
  const make = (): CharacterTest | null => {
    let pattern: RegExp;
    try {
      pattern = new RegExp(`[${source}]`, 'u');
    } catch {
      return null;
    }
    const test = (code: number): boolean => pattern.test(String.fromCodePoint(code));
    const ascii = Array.from({ length: 128 }, (_, code) => test(code));
    return (code) => ascii[code] ?? test(code);
  };
  return built.recall(source, make) ?? undefined;
}

/** ASCII's meaning, and Unicode's for the flag U. */
const SHORTHANDS = new Map<string, readonly string[]>([
  ['d', ['0-9', '\\p{Nd}']],
  ['s', [' \\t-\\r', '\\p{White_Space}']],
  ['w', ['\\w', '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}']],
  ['h', [' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000']],
  ['v', ['\\n-\\r\\x85\\u2028\\u2029']],
]);

const NAMED = new Map(
  Object.entries({
    Lower: 'a-z',
    Upper: 'A-Z',
    ASCII: '\\x00-\\x7f',
    Alpha: 'a-zA-Z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    Punct: '!-\\/:-@\\[-`\\{-~',
    Graph: '!-~',
    Print: ' -~',
    Blank: ' \\t',
    Cntrl: '\\x00-\\x1f\\x7f',
    XDigit: '0-9a-fA-F',
    Space: ' \\t-\\r',
    javaLowerCase: '\\p{Lowercase}',
    javaUpperCase: '\\p{Uppercase}',
    javaLetterOrDigit: '\\p{L}\\p{Nd}',
    IsDigit: '\\p{Nd}',
    InBasicLatin: '\\x00-\\x7f',
    InCombiningDiacriticalMarks: '\\u0300-\\u036f',
    InCJKUnifiedIdeographs: '\\u4e00-\\u9fff',
  }),
);

export function shorthandTest(letter: string, flags: ReadonlySet<string>): CharacterTest | undefined {
  const meanings = SHORTHANDS.get(letter.toLowerCase());
  const source = flags.has('U') ? meanings?.at(-1) : meanings?.[0];
  const test = source === undefined ? undefined : classTest(source);
  return test && letter !== letter.toLowerCase() ? not(test) : test;
}

/** What `\p{name}` matches. */
export function propertyTest(name: string): CharacterTest | undefined {
  const named = NAMED.get(name);
  if (named !== undefined) return classTest(named);
  const bare = name.replace(/^(Is|In|sc=|script=|gc=|general_category=)/, '');
  return /^\w+$/.test(bare) ? (classTest(`\\p{${bare}}`) ?? classTest(`\\p{Script=${bare}}`)) : undefined;
}

export function not(test: CharacterTest): CharacterTest {
  return (code) => !test(code);
}

export const isLineEnd: CharacterTest = (code) =>
  code === 10 || code === 13 || code === 0x85 || code === 0x2028 || code === 0x2029;

/** Without the flag u, only ASCII letters have a second case. */
export function ignoringCase(test: CharacterTest, flags: ReadonlySet<string>): CharacterTest {
  if (!flags.has('i')) return test;
  const last = flags.has('u') || flags.has('U') ? Infinity : 127;
  return (code) => {
    if (test(code)) return true;
    const character = String.fromCodePoint(code);
    const cases = code > last ? [] : [character.toLowerCase(), character.toUpperCase()];
    return cases.some((other) => other.length === character.length && test(other.codePointAt(0) ?? code));
  };
}
