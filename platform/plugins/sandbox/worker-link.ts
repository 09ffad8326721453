// What the main thread and a sandbox's worker thread share.
import type { MessagePort } from 'node:worker_threads';
import type { Wire } from '../guest/wire.js';

export const MAX_MESSAGE_BYTES = 32 * 1024 * 1024;

/** The slots of the shared `Int32Array`, which work even while the worker is too busy to read messages. */
export const SIGNAL = { isRunning: 0, mustStop: 1, hasReply: 2 } as const;

export interface WorkerSetup {
  /** The compiled QuickJS, shared by all workers. */
  readonly engine: WebAssembly.Module;
  readonly main: string;
  readonly source: string;
  readonly memoryBytes: number;
  readonly signals: Int32Array;
  /** Carries the replies to immediate host calls. */
  readonly replies: MessagePort;
}

export type WorkerReport =
  | { readonly kind: 'ready' }
  | { readonly kind: 'message'; readonly wire: Wire; readonly heapBytes: number; readonly isOutOfMemory: boolean }
  | { readonly kind: 'crash'; readonly reason: string; readonly isOutOfMemory: boolean };
