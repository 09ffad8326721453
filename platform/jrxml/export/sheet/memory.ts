/** Patterns can come from data. */
const MAX_REMEMBERED = 1000;

/** What was worked out for each pattern, even if that was nothing. */
export class Memory<Known> {
  private readonly entries = new Map<string, Known | undefined>();

  recall(key: string, make: () => Known | undefined): Known | undefined {
    const known = this.entries.get(key);
    if (known !== undefined || this.entries.has(key)) return known;
    if (this.entries.size === MAX_REMEMBERED) this.entries.clear();
    return this.entries.set(key, make()).get(key);
  }
}
