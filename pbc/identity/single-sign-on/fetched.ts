/** A failure counts too, so neither made-up key ids nor an outage can turn our callers' requests on the provider. */
const PAUSE_MS = 3000;
const FRESH_MS = 10 * 60 * 1000;
const OUTAGE_MS = 60 * 60 * 1000;

/** A document of the provider's. It is fetched when first needed, and the last copy bridges an outage of an hour. */
export class Fetched<Value> {
  private copy: { readonly value: Value; readonly at: number } | undefined;
  private attempt: Promise<Value> | undefined;
  private nextAttemptAt = 0;

  constructor(private readonly fetch: () => Promise<Value>) {}

  async get(): Promise<Value> {
    const { copy } = this;
    return copy && Date.now() - copy.at < FRESH_MS ? copy.value : this.refresh();
  }

  /** Asks the provider, unless it has only just been asked. */
  async refresh(): Promise<Value> {
    if (!this.attempt || Date.now() >= this.nextAttemptAt) this.attempt = this.fetchAndKeep();
    try {
      return await this.attempt;
    } catch (error) {
      if (this.copy && Date.now() - this.copy.at < OUTAGE_MS) return this.copy.value;
      throw error;
    }
  }

  private async fetchAndKeep(): Promise<Value> {
    this.nextAttemptAt = Infinity;
    try {
      const value = await this.fetch();
      this.copy = { value, at: Date.now() };
      return value;
    } finally {
      this.nextAttemptAt = Date.now() + PAUSE_MS;
    }
  }
}
