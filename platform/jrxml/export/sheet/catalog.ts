/** Numbers values by their content, from 0 in the order of their arrival. */
export class Catalog<Entry> {
  readonly entries: Entry[] = [];
  private readonly indexes = new Map<string, number>();

  /** `keyOf` gives equal keys to equal entries. */
  constructor(
    first: readonly Entry[] = [],
    private readonly keyOf: (entry: Entry) => string = JSON.stringify,
  ) {
    for (const entry of first) this.indexOf(entry);
  }

  has(entry: Entry): boolean {
    return this.indexes.has(this.keyOf(entry));
  }

  indexOf(entry: Entry): number {
    const key = this.keyOf(entry);
    if (!this.indexes.has(key)) this.indexes.set(key, this.entries.push(entry) - 1);
    return this.indexes.get(key)!;
  }
}
