const CAPACITY = 500;
const LONGEST_KEY = 2000;

/** A cache whose keys come from templates, and which therefore starts afresh when it is full. */
export class Memory<T> {
  private readonly known = new Map<string, T>();

  recall(key: string, make: () => T): T {
    let value = this.known.get(key);
    if (value === undefined) {
      if (this.known.size >= CAPACITY) this.known.clear();
      value = make();
      if (key.length <= LONGEST_KEY) this.known.set(key, value);
    }
    return value;
  }
}
