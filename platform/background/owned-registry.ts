import { ConflictError, type Registration } from '../../api/v1/index.js';

/** One start of a module or a plug-in. */
export interface Registrant {
  /** `core:<module>` or `plugin:<id>`. */
  readonly owner: string;
  /** What a plug-in registers takes effect only once its `start` has returned. */
  isStarted: boolean;
  /** Of a plug-in's versions, each transaction sees one at most. */
  readonly isVisible?: () => boolean;
  /** A plug-in's share of the connections. `reserve` waits for a place, and returns what frees it. */
  readonly connections?: { reserve(): Promise<() => void> };
}

const modules = new Map<string, Registrant>();

/** A module starts once, so all its services register as one. */
export function moduleRegistrant(owner: string): Registrant {
  const registrant = modules.get(owner) ?? { owner, isStarted: true };
  modules.set(owner, registrant);
  return registrant;
}

/** Values by key, each with its owner. While an owner runs twice, as in an upgrade, the newer start hides the older. */
export class OwnedRegistry<Value> {
  private readonly byRegistrant = new Map<Registrant, Map<string | symbol, Value>>();

  /** @param noun What a value is called in errors. */
  constructor(private readonly noun: string) {}

  /** @throws ConflictError if another owner, or this same start, has the key. */
  add(registrant: Registrant, key: string | symbol, value: Value): Registration {
    for (const [holder, values] of this.byRegistrant) {
      if (values.has(key) && (holder === registrant || holder.owner !== registrant.owner)) {
        const subject = `the ${this.noun} '${String(key)}'`;
        throw new ConflictError(`${registrant.owner} registers ${subject}, which ${holder.owner} already has.`);
      }
    }
    const values = this.byRegistrant.get(registrant) ?? new Map<string | symbol, Value>();
    this.byRegistrant.set(registrant, values.set(key, value));
    const close = () => {
      if (values.get(key) !== value) return;
      values.delete(key);
      if (values.size === 0) this.byRegistrant.delete(registrant);
    };
    return { close };
  }

  find(key: string): Value | undefined {
    return this.visible()
      .find((values) => values.has(key))
      ?.get(key);
  }

  list(): Value[] {
    return this.visible().flatMap((values) => [...values.values()]);
  }

  /** What one start has registered, whether or not it is in effect. */
  listOf(registrant: Registrant): Value[] {
    return [...(this.byRegistrant.get(registrant)?.values() ?? [])];
  }

  private visible(): Map<string | symbol, Value>[] {
    const newestByOwner = new Map<string, Map<string | symbol, Value>>();
    for (const [{ owner, isStarted, isVisible }, values] of this.byRegistrant) {
      if (isStarted && (isVisible?.() ?? true)) newestByOwner.set(owner, values);
    }
    return [...newestByOwner.values()];
  }
}
