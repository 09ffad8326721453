const CAPACITY = 500;

/** A cache whose keys come from templates, and which therefore starts afresh when it is full. */
export class Memory<T> {
  private readonly known = new Map<string | number, T>();

  constructor(private readonly capacity = CAPACITY) {}

  recall(key: string | number, make: () => T): T {
    let value = this.known.get(key);
    if (value === undefined) {
      if (this.known.size >= this.capacity) this.known.clear();
      value = make();
      this.known.set(key, value);
    }
    return value;
  }
}
