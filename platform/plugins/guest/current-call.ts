import { TOP_SCOPE, type Outcome } from './protocol.js';

export interface PendingRequest {
  readonly name: string;
  readonly scope: number;
  readonly block?: () => Promise<void>;
  readonly settle: (outcome: Outcome) => void;
}

export interface Timer {
  readonly dueAt: number;
  readonly scope: number;
  readonly fire: () => void;
}

/** All that belongs to the call being served. None of it reaches the next call. */
export class CallState {
  readonly requests = new Map<number, PendingRequest>();
  readonly timers = new Map<number, Timer>();
  /** Set when the handler has returned or thrown. */
  outcome: Outcome | undefined;
  isLogMuted = false;
  /**
   * The block that the running code belongs to. Code resumes only after an answer or a timer, so it takes the scope in
   * which that was asked for.
   */
  scope = TOP_SCOPE;
}

export const current = { call: new CallState() };

export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  try {
    return new Error(typeof thrown === 'string' ? thrown : `The plug-in threw ${JSON.stringify(thrown)}`);
  } catch {
    return new Error('The plug-in threw a value that is not an Error.');
  }
}

/** What a timer or a microtask throws has no caller to catch it, so it fails the call. */
export function runUncaught(callback: () => unknown): void {
  const { call } = current;
  const fail = (thrown: unknown) => {
    if (!call.outcome?.error) call.outcome = { error: toError(thrown) };
  };
  try {
    const result = callback();
    if (result instanceof Promise) result.catch(fail);
  } catch (thrown) {
    fail(thrown);
  }
}
