/** No number or date is longer. */
export const LONGEST_SPELLING = 60;

/** What a text means under each convention in which it means anything: `1.234` has two readings, `13,75` has one. */
export type Readings<Convention extends string> = ReadonlyMap<Convention, string>;

/** The conventions that fit every value seen so far. */
export class Evidence<Convention extends string> {
  private fitting: readonly Convention[] | undefined;

  observe(readings: Readings<Convention>): void {
    if (readings.size > 0) this.fitting = (this.fitting ?? [...readings.keys()]).filter((one) => readings.has(one));
  }

  allows(convention: Convention): boolean {
    return this.fitting?.includes(convention) ?? true;
  }

  /** The value, if the conventions that are left agree on it. */
  settle(readings: Readings<Convention>): string | undefined {
    return onlyOne((this.fitting ?? []).flatMap((convention) => readings.get(convention) ?? []));
  }
}

export function onlyOne(values: Iterable<string>): string | undefined {
  const [first, second] = new Set(values);
  return second === undefined ? first : undefined;
}
