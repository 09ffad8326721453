// The state of a running instance. It is stored as JSON, so a change here needs a migration.
import type { TimerPlan } from '../expressions/plan-timer.js';

/** In the order in which a token takes them. Each either succeeds or changes nothing, so any can be tried again. */
export type Step = 'arrive' | 'begin' | 'prepare' | 'execute' | 'finish' | 'leave' | 'listen';

export interface TaskDetails {
  readonly name?: string;
  readonly description?: string;
  readonly assignee?: string;
  readonly candidateUsers: readonly string[];
  readonly candidateRoles: readonly string[];
  readonly formKey?: string;
  readonly dueAt?: number;
}

/** A wait for something outside the instance. Each has a row by which it can be found. */
export type OutsideWait =
  | ({ readonly kind: 'timer' } & TimerPlan)
  | { readonly kind: 'pause'; readonly dueAt: number }
  | { readonly kind: 'message'; readonly name: string; readonly correlationKey?: string }
  | { readonly kind: 'signal'; readonly name: string }
  | ({ readonly kind: 'task' } & TaskDetails)
  | {
      readonly kind: 'incident';
      readonly message: string;
      readonly awaitedHandlers?: readonly string[];
      readonly dueAt?: number;
    };

export type StoredWait = OutsideWait & { readonly id: string };

/** For the tokens inside it, for the other branches at a gateway, or for its turn in a sequential loop. */
export interface InsideWait {
  readonly kind: 'children' | 'join' | 'turn';
}

export interface Token {
  readonly id: number;
  /** Only the token of the instance's own process has none. */
  readonly parent?: number;
  /**
   * `process` holds the tokens of the instance's process or of a called one, `iteration` is one round of a
   * multi-instance activity, and `listener` waits for an event on behalf of its parent.
   */
  readonly role: 'process' | 'node' | 'iteration' | 'listener';
  readonly definitionId: string;
  /** Of a `process` token, the key of the process. */
  readonly nodeId: string;
  /** The flow by which it came. */
  readonly flowId?: string;
  /** The start event at which its process or subprocess begins, if an event chose it. */
  readonly startId?: string;
  /** Of an `iteration`: which of how many it is, from 0. */
  readonly round?: { readonly index: number; readonly total: number };
  /** What it does next, once it no longer waits. */
  step: Step;
  wait?: StoredWait | InsideWait;
  variables?: Record<string, unknown>;
}

export type WaitingToken = Token & { wait: StoredWait };

export const waitsOutside = (token: Token): token is WaitingToken => token.wait !== undefined && 'id' in token.wait;
