import type { MessagePort } from 'node:worker_threads';
import type { Statement } from '../../jrxml/index.js';

type ProviderContext = { readonly locale: string; readonly timeZone: string };

/** What a render thread may ask of the main thread. A stream is a number, from which `next` takes batches. */
export interface HostCalls {
  declines(sql: string, hasOwnRows: boolean): string | undefined;
  query(statement: Statement): number;
  provide(
    key: string,
    parameters: Record<string, unknown>,
    context: ProviderContext,
  ): { parameters?: Record<string, unknown>; datasets?: Record<string, readonly object[]>; stream: number };
  /** Undefined after the last batch. */
  next(stream: number): unknown;
  close(stream: number): void;
  callFunction(name: string, values: unknown[]): unknown;
  progress(pages: number): void;
}

export interface HostRequest {
  readonly id: number;
  readonly call: keyof HostCalls;
  readonly args: unknown[];
}

export interface HostReply {
  readonly id: number;
  readonly value?: unknown;
  /** The message of an error. */
  readonly failure?: string;
}

/** A render thread's end of the line to the main thread, and what is on offer there. */
export interface HostLine {
  readonly port: MessagePort;
  /** Counts the replies, so that a thread can sleep until the next. */
  readonly replies: Int32Array;
  readonly hearsProgress: boolean;
  readonly hasDatabase: boolean;
  readonly dataSources: readonly string[];
  readonly functions: readonly string[];
}
