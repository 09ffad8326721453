import type { Source } from '../design/source.js';
import type { Color } from '../design/style.js';
import { TemplateError, type Faults } from '../faults.js';
import { parseColor } from './color.js';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const LARGEST_INTEGER = 2 ** 31 - 1;
/** Of a number, colour or keyword. */
const LONGEST_VALUE = 100;
const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
  ['1', true],
  ['0', false],
]);

/**
 * An XML element, without namespace prefixes. The getters take alternative names, since the syntaxes spell one thing
 * differently (`isBold`, `bold`), and give undefined for an absent attribute. They remember what was asked for, so
 * that whatever nobody read can be warned of.
 */
export class XmlNode implements Source {
  readonly children: XmlNode[] = [];
  /** Children and pieces of text, in order. */
  readonly content: (XmlNode | string)[] = [];
  parent: XmlNode | undefined;
  private visited = false;
  private handedOn = false;
  private readonly asked = new Set<string>();

  constructor(
    readonly tag: string,
    readonly attributes: ReadonlyMap<string, string>,
    readonly file: string,
    readonly line: number,
    readonly faults: Faults,
  ) {}

  /** The place alone, to spread into a design node. */
  get source(): Source {
    return { file: this.file, line: this.line, tag: this.tag };
  }

  /** Text and CDATA directly inside, untrimmed. */
  get text(): string {
    return this.content.filter((piece) => typeof piece === 'string').join('');
  }

  get root(): XmlNode {
    return this.parent?.root ?? this;
  }

  append(piece: XmlNode | string): void {
    this.content.push(piece);
    if (typeof piece === 'string') return;
    piece.parent = this;
    this.children.push(piece);
  }

  /** The older syntaxes wrap in a child what version 7 writes on the element itself. */
  unwrap(...tags: string[]): XmlNode {
    return this.child(...tags) ?? this;
  }

  child(...tags: string[]): XmlNode | undefined {
    return this.all(...tags).at(-1);
  }

  all(...tags: string[]): XmlNode[] {
    const found = this.children.filter((child) => tags.includes(child.tag));
    for (const child of found) child.visited = true;
    return found;
  }

  /** The value as written, even if empty. */
  string(...names: string[]): string | undefined {
    let value: string | undefined;
    for (const name of names) {
      if (!this.attributes.has(name)) continue;
      this.asked.add(name);
      value ??= this.attributes.get(name);
    }
    return value;
  }

  /** The trimmed value; an empty one counts as absent. */
  word(...names: string[]): string | undefined {
    return this.string(...names)?.trim() || undefined;
  }

  required(name: string): string {
    const value = this.string(name);
    if (value === undefined) this.fail(`the attribute '${name}' is missing`);
    return value ?? '';
  }

  number(...names: string[]): number | undefined {
    return this.parsed(names, 'a number', (text) =>
      DECIMAL.test(text) && Math.abs(Number(text)) <= LARGEST_INTEGER ? Number(text) : undefined,
    );
  }

  integer(...names: string[]): number | undefined {
    return this.parsed(names, 'a whole number', (text) =>
      /^[+-]?\d+(\.0*)?$/.test(text) && Math.abs(Number(text)) <= LARGEST_INTEGER ? Number(text) : undefined,
    );
  }

  boolean(...names: string[]): boolean | undefined {
    return this.parsed(names, 'true or false', (text) => BOOLEANS.get(text.toLowerCase()));
  }

  /** A boolean that the older syntaxes spell `isName` and version 7 spells `name`. */
  flag(name: string): boolean | undefined {
    return this.boolean(name, `is${name.charAt(0).toUpperCase()}${name.slice(1)}`);
  }

  color(...names: string[]): Color | undefined {
    return this.parsed(names, 'a colour', parseColor);
  }

  /** Letter case and underscores are not compared: `STRETCH_HEIGHT` is `StretchHeight`. */
  choice<T extends string>(choices: readonly T[], ...names: string[]): T | undefined {
    const plain = (text: string) => text.replaceAll('_', '').toLowerCase();
    return this.parsed(names, `one of ${choices.join(', ')}`, (text) =>
      choices.find((choice) => choice === text || plain(choice) === plain(text)),
    );
  }

  /** Accepts attributes and children that have no effect on the document. */
  ignore(...names: string[]): void {
    for (const name of names) this.asked.add(name);
    for (const child of this.all(...names)) child.ignoreRest();
  }

  /** Accepts this element with everything in it. */
  ignoreRest(): void {
    this.visited = true;
    for (const name of this.attributes.keys()) this.asked.add(name);
    for (const child of this.children) child.ignoreRest();
  }

  /** Leaves this element to a later reader, which warns of what it does not know. */
  handOn(): this {
    this.handedOn = true;
    return this;
  }

  fail(reason: string): void {
    this.faults.fail(new TemplateError(reason, this));
  }

  warnOfUnread(): void {
    for (const name of this.attributes.keys()) {
      if (!this.asked.has(name)) this.faults.warn('unknown', `the attribute '${name}' is unknown and ignored`, this);
    }
    for (const child of this.children) {
      if (child.handedOn) continue;
      if (child.visited) child.warnOfUnread();
      else this.faults.warn('unknown', `this element is unknown inside <${this.tag}> and ignored`, child);
    }
  }

  private parsed<T>(names: string[], expected: string, parse: (text: string) => T | undefined): T | undefined {
    const text = this.word(...names);
    if (text === undefined) return undefined;
    const value = text.length <= LONGEST_VALUE ? parse(text) : undefined;
    if (value === undefined)
      this.fail(
        `${names.find((name) => this.attributes.has(name))}="${text.slice(0, LONGEST_VALUE)}" is not ${expected}`,
      );
    return value;
  }
}
