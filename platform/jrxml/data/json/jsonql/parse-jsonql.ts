import { BigDecimal, JavaException } from '../../../java/index.js';
import { COMPARISONS, TYPE_TESTS, type Filter, type Move, type Path, type Selector, type Step } from './syntax.js';

const TOKEN = /"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|@?[\p{L}_][\p{L}\p{N}_$]*|\.\.|[=!<>*]=|&&|\|\||\S/gu;
const NAME = /^[\p{L}_]/u;
const STRING = /^".*"$/s;
const INTEGER = /^-?\d+$/;
const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const MAX_NESTING = 50;

export function parseJsonql(expression: string): Path {
  return new Parser(expression).whole();
}

class Parser {
  private readonly tokens: readonly RegExpExecArray[];
  private position = 0;
  private nesting = 0;

  constructor(private readonly expression: string) {
    this.tokens = [...expression.matchAll(TOKEN)];
  }

  whole(): Path {
    const path = this.path();
    if (this.next !== '') throw this.expected('a step such as .name, [0] or ^');
    return path;
  }

  private path(): Path {
    const isAbsolute = this.accept('$');
    const steps: Step[] = [];
    for (let move = this.firstMove(); move; move = this.move())
      steps.push({ ...move, filter: this.next === '(' ? this.term() : undefined });
    return { isAbsolute, steps };
  }

  private firstMove(): Move | undefined {
    return this.next === '*' || NAME.test(this.next) ? { axis: 'child', selector: this.named() } : this.move();
  }

  private move(): Move | undefined {
    if (this.accept('^')) return { axis: 'ancestor', levels: this.levels() };
    if (this.accept('..')) return { axis: 'descendant', selector: this.accept('[') ? this.bracketed() : this.named() };
    if (this.accept('.')) return { axis: 'child', selector: this.named() };
    return this.accept('[') ? { axis: 'child', selector: this.bracketed() } : undefined;
  }

  private levels(): number {
    if (!this.accept('{')) return 1;
    const levels = this.integer();
    this.require('}');
    return levels;
  }

  private named(): Selector {
    if (this.accept('*')) return { kind: 'all' };
    if (!NAME.test(this.next)) throw this.expected('a name or *');
    return { kind: 'key', key: this.take() };
  }

  private bracketed(): Selector {
    const selector = NAME.test(this.next) || STRING.test(this.next) ? this.keys() : this.positions();
    this.require(']');
    return selector;
  }

  private keys(): Selector {
    const keys = this.list(',', () => (NAME.test(this.next) ? this.take() : this.string()));
    return keys.length > 1 ? { kind: 'keys', keys } : { kind: 'key', key: keys[0] };
  }

  private positions(): Selector {
    const indexes = this.next === ':' ? undefined : this.list(',', () => this.integer());
    if (indexes && indexes.length > 1) return { kind: 'indexes', indexes };
    if (indexes && this.next !== ':') return { kind: 'index', index: indexes[0] };
    this.require(':');
    return { kind: 'slice', start: indexes?.[0], end: this.next === ']' ? undefined : this.integer() };
  }

  private term(): Filter {
    if (++this.nesting > MAX_NESTING) throw this.expected(`at most ${MAX_NESTING} levels of nesting`);
    const filter = this.accept('!')
      ? ({ kind: 'not', filter: this.term() } as const)
      : this.accept('(')
        ? this.group()
        : this.test();
    this.nesting--;
    return filter;
  }

  private group(): Filter {
    const filters = this.list('||', (): Filter => ({ kind: 'every', filters: this.list('&&', () => this.term()) }));
    this.require(')');
    return { kind: 'any', filters };
  }

  private test(): Filter {
    const path = this.path();
    const test = TYPE_TESTS.find((candidate) => this.accept(candidate));
    if (test) return { kind: 'type', path, test };
    const kind = this.accept('@size') ? 'size' : 'value';
    if (kind === 'value') this.accept('@val');
    const comparison = COMPARISONS.find((candidate) => this.accept(candidate));
    if (!comparison) throw this.expected(`one of ${[...COMPARISONS, ...TYPE_TESTS].join(' ')}`);
    return { kind, path, comparison, literal: this.literal() };
  }

  private literal(): unknown {
    if (CONSTANTS.has(this.next)) return CONSTANTS.get(this.take());
    return /^-?\d/.test(this.next) ? BigDecimal.parse(this.take()) : this.string();
  }

  private string(): string {
    if (!STRING.test(this.next)) throw this.expected('a text in double quotes');
    const written = this.take();
    try {
      return JSON.parse(written) as string;
    } catch {
      return written.slice(1, -1).replace(/\\(.)/g, '$1');
    }
  }

  private integer(): number {
    if (!INTEGER.test(this.next)) throw this.expected('a whole number');
    return Number(this.take());
  }

  private list<Item>(separator: string, item: () => Item): [Item, ...Item[]] {
    const items: [Item, ...Item[]] = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** Empty at the end. */
  private get next(): string {
    return this.tokens[this.position]?.[0] ?? '';
  }

  private take(): string {
    return this.tokens[this.position++]?.[0] ?? '';
  }

  private accept(token: string): boolean {
    return this.next === token && this.take() === token;
  }

  private require(token: string): void {
    if (!this.accept(token)) throw this.expected(token);
  }

  private expected(what: string): JavaException {
    const column = (this.tokens[this.position]?.index ?? this.expression.length) + 1;
    return new JavaException(
      'JRException',
      `the JSONQL '${this.expression.slice(0, 200)}' needs ${what} at character ${column}`,
    );
  }
}
