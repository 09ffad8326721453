import type { z } from 'zod';

/** The call into the plug-in during which a host call is made. Its identity can key per-call state. */
export interface Caller {
  /** Runs the block given to `callHostAround`, in the present async context. Rejects if the block throws. */
  runBlock(): Promise<void>;
  /** The same object for all host calls of one call into the plug-in. */
  readonly call: object;
}

export interface HostCall {
  /**
   * `immediate`: the guest stands still for the answer, so it must not be a promise. `queued`: runs in its turn.
   * `database`: also counts against the plug-in's share of the connections.
   */
  readonly kind: 'immediate' | 'queued' | 'database';
  run(name: string, args: unknown, caller: Caller): unknown;
}

/** All that a plug-in can ask of the host, by name. */
export type HostCalls = Readonly<Record<string, HostCall>>;

const ofKind =
  (kind: HostCall['kind']) =>
  <Args>(schema: z.ZodType<Args>, run: (args: Args, caller: Caller) => unknown): HostCall => ({
    kind,
    run: (name, args, caller) => run(validate(name, schema, args), caller),
  });

export const immediateCall = ofKind('immediate');
export const queuedCall = ofKind('queued');
export const databaseCall = ofKind('database');

/** Checks a value that came from a plug-in. A wrong one is the plug-in's fault, not its caller's. */
export function validate<Value>(subject: string, schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues as [z.core.$ZodIssue];
  throw new TypeError([subject, path.join('.'), message].filter(Boolean).join(': '));
}
