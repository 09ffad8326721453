import { compute } from '../compute.js';

type Pair = [name: string, value: string];
type Init = string | Iterable<Iterable<unknown>> | Readonly<Record<string, unknown>>;

/** How a `URL` and its `searchParams` keep each other up to date, out of the plug-in's sight. */
export const ON_CHANGE = Symbol('onChange');
export const REPLACE = Symbol('replace');

export class URLSearchParams {
  [ON_CHANGE]?: (query: string) => void;
  #pairs: Pair[];

  constructor(init: Init = '') {
    this.#pairs = toPairs(init);
  }

  get size(): number {
    return this.#pairs.length;
  }

  get(name: string): string | null {
    return this.getAll(name)[0] ?? null;
  }

  getAll(name: string): string[] {
    return this.#pairs.filter(matching(name)).map(([, value]) => value);
  }

  has(name: string, value?: string): boolean {
    return this.#pairs.some(matching(name, value));
  }

  append(name: string, value: string): void {
    this.#pairs.push([String(name), String(value)]);
    this.#changed();
  }

  set(name: string, value: string): void {
    const isNamed = matching(name);
    const first = this.#pairs.find(isNamed);
    if (!first) return this.append(name, value);
    first[1] = String(value);
    this.#pairs = this.#pairs.filter((pair) => pair === first || !isNamed(pair));
    this.#changed();
  }

  delete(name: string, value?: string): void {
    const isDeleted = matching(name, value);
    this.#pairs = this.#pairs.filter((pair) => !isDeleted(pair));
    this.#changed();
  }

  sort(): void {
    this.#pairs.sort(([left], [right]) => Number(left > right) - Number(left < right));
    this.#changed();
  }

  forEach(visit: (value: string, name: string, self: this) => void, thisArgument?: unknown): void {
    for (const [name, value] of this) visit.call(thisArgument, value, name, this);
  }

  entries(): IterableIterator<Pair> {
    return this.#pairs.map(([name, value]): Pair => [name, value]).values();
  }

  keys(): IterableIterator<string> {
    return this.#pairs.map(([name]) => name).values();
  }

  values(): IterableIterator<string> {
    return this.#pairs.map(([, value]) => value).values();
  }

  [Symbol.iterator](): IterableIterator<Pair> {
    return this.entries();
  }

  toString(): string {
    return compute('formatQuery', this.#pairs);
  }

  [REPLACE](query: string): void {
    this.#pairs = toPairs(query);
  }

  #changed(): void {
    this[ON_CHANGE]?.(this.toString());
  }
}

function matching(name: string, value?: string): (pair: Pair) => boolean {
  return (pair) => pair[0] === String(name) && (value === undefined || pair[1] === String(value));
}

function toPairs(init: Init): Pair[] {
  if (typeof init !== 'object' || init === null) return compute('parseQuery', String(init ?? ''));
  const entries = Symbol.iterator in init ? Array.from(init, (entry) => [...entry]) : Object.entries(init);
  return entries.map((entry) => {
    if (entry.length !== 2) throw new TypeError('Each pair must have exactly a name and a value.');
    return [String(entry[0]), String(entry[1])];
  });
}
