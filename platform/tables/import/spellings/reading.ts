import type { Message } from '../../../../api/v1/index.js';

/** No number or date is longer. */
export const LONGEST_SPELLING = 60;

/** What a text means under each convention in which it means anything: `1.234` has two readings, `13,75` has one. */
export type Readings<Convention extends string> = ReadonlyMap<Convention, string>;

export type Reading = { readonly value: unknown; readonly problem?: undefined } | { readonly problem: Message };

/** The conventions that fit every value seen so far. */
export class Evidence<Convention extends string> {
  private fitting: readonly Convention[] | undefined;

  observe(readings: Readings<Convention>): void {
    if (readings.size > 0) this.fitting = (this.fitting ?? [...readings.keys()]).filter((one) => readings.has(one));
  }

  /** Values were seen that no one convention explains. */
  get isContradictory(): boolean {
    return this.fitting?.length === 0;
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
