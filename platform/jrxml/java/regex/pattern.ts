import { checkSize, spend } from '../environment.js';
import { Memory } from '../memory.js';
import { SHORT_PART } from '../text.js';
import { JavaObject } from '../values.js';
import { compileRegex, type Search, type Step } from './compile-regex.js';
import { RegexParser } from './parse-regex.js';

export const PATTERN_FLAGS = [
  { name: 'CASE_INSENSITIVE', bit: 2, letter: 'i' },
  { name: 'COMMENTS', bit: 4, letter: 'x' },
  { name: 'MULTILINE', bit: 8, letter: 'm' },
  { name: 'LITERAL', bit: 16, letter: 'literal' },
  { name: 'DOTALL', bit: 32, letter: 's' },
  { name: 'UNICODE_CASE', bit: 64, letter: 'u' },
  { name: 'UNICODE_CHARACTER_CLASS', bit: 256, letter: 'U' },
];

const patterns = new Memory<Pattern>();

export class Pattern extends JavaObject {
  readonly javaClass = 'java.util.regex.Pattern';
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  private readonly anywhere: Step;
  private readonly toEnd: Step;
  private readonly isPlainText: boolean;

  private constructor(
    readonly source: string,
    flags: number,
  ) {
    super();
    const letters = new Set(PATTERN_FLAGS.filter(({ bit }) => flags & bit).map(({ letter }) => letter));
    const parser = new RegexParser(letters.has('literal') ? Pattern.quote(source) : source, letters);
    const tree = parser.parse();
    const accept: Step = (search, at) => (search.bounds[1] = at) >= 0;
    this.isPlainText = flags === 0 && source.length <= SHORT_PART && !/[\\^$.|?*+()[{]/.test(source);
    this.groupCount = parser.groupCount;
    this.groupNames = parser.groupNames;
    this.anywhere = compileRegex(tree, accept);
    this.toEnd = compileRegex(tree, (search, at) => at === search.text.length && accept(search, at));
  }

  static of(source: string, flags = 0): Pattern {
    return patterns.recall(`${flags} ${source}`, () => new Pattern(source, flags));
  }

  static quote(text: string): string {
    return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  /** The bounds of the groups of the first match that starts between two positions. */
  search(text: string, from: number, until: number, previousEnd: number): number[] | undefined {
    if (this.isPlainText) {
      const start = from > text.length ? -1 : text.indexOf(this.source, from);
      spend(1);
      return start < 0 || start > until ? undefined : [start, start + this.source.length];
    }
    const search = this.newSearch(text, previousEnd);
    for (let start = from; start <= until; start++) {
      spend(1);
      search.bounds[0] = start;
      if (this.anywhere(search, start)) return search.bounds;
    }
    return undefined;
  }

  matchWhole(text: string): number[] | undefined {
    const search = this.newSearch(text, 0);
    search.bounds[0] = 0;
    return this.toEnd(search, 0) ? search.bounds : undefined;
  }

  /** String.split: a limit of 0 drops empty pieces from the end. */
  split(text: string, limit: number): string[] {
    const pieces: string[] = [];
    let rest = 0;
    for (let from = 0; limit <= 0 || pieces.length < limit - 1;) {
      const [start = -1, end = 0] = this.search(text, from, text.length, rest) ?? [];
      if (start < 0) break;
      if (end > 0) checkSize(pieces.push(text.slice(rest, start)));
      [rest, from] = [end, end === start ? end + 1 : end];
    }
    if (pieces.length === 0) return [text];
    pieces.push(text.slice(rest));
    while (limit === 0 && pieces.at(-1) === '') pieces.pop();
    return pieces;
  }

  override toString(): string {
    return this.source;
  }

  private newSearch(text: string, previousEnd: number): Search {
    spend(this.groupCount);
    return { text, bounds: new Array<number>(2 * this.groupCount + 2).fill(-1), previousEnd };
  }
}
