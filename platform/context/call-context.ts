import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { Principal } from '../../api/v1/index.js';

/** What travels with one request, job run or workflow step. */
export interface CallContext {
  readonly principal: Principal;
  /** The principal's permission keys. `*` stands for all of them. */
  readonly permissions: ReadonlySet<string>;
  readonly locale: string;
  readonly correlationId: string;
  /** Aborted when nobody waits for the result any more. */
  readonly signal?: AbortSignal;
  /** If set, it collects each permission that was asked for and found. */
  readonly usedPermissions?: Set<string>;
}

export const EVERY_PERMISSION = '*';

const storage = new AsyncLocalStorage<CallContext>();
let defaultLocale = 'en';

export function setDefaultLocale(locale: string): void {
  defaultLocale = locale;
}

/** The call's locale, or outside a call the installation's. */
export function currentLocale(): string {
  return storage.getStore()?.locale ?? defaultLocale;
}

export function runInCall<Result>(call: CallContext, work: () => Result): Result {
  return storage.run(call, work);
}

export function findCall(): CallContext | undefined {
  return storage.getStore();
}

export function currentCall(): CallContext {
  const call = storage.getStore();
  if (!call) throw new Error('This code must run inside a request, a job or runInCall().');
  return call;
}

/** A call that the server makes on its own account; `actor` names the part that acts, such as `scheduler`. */
export function systemCall(actor: string): CallContext {
  return {
    principal: { kind: 'system', id: actor, username: actor, label: `system:${actor}`, roles: [] },
    permissions: new Set([EVERY_PERMISSION]),
    locale: defaultLocale,
    correlationId: randomUUID(),
  };
}
