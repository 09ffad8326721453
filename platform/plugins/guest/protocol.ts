// The messages between the host and the guest.

export type Outcome = { readonly value?: unknown; readonly error?: undefined } | { readonly error: Error };

export type HostMessage =
  /** Loads the main module and runs `start`. In a replay, host calls get the answers that the first instance got. */
  | {
      readonly type: 'start';
      readonly main: string;
      readonly plugin: { readonly id: string; readonly version: string };
      readonly isReplay: boolean;
    }
  | { readonly type: 'invoke'; readonly key: string; readonly args: readonly unknown[] }
  | { readonly type: 'stop' }
  /** Runs the block that came with request `id`. */
  | { readonly type: 'enter'; readonly id: number }
  | { readonly type: 'answer'; readonly id: number; readonly outcome: Outcome }
  | { readonly type: 'timer' };

export type GuestMessage =
  /** A host call that is answered later. `scope` is the request whose block makes it. */
  | {
      readonly type: 'request';
      readonly id: number;
      readonly scope: number;
      readonly name: string;
      readonly args?: unknown;
    }
  /** A host call for whose `Outcome` the guest stands still. */
  | { readonly type: 'ask'; readonly name: string; readonly args?: unknown }
  | { readonly type: 'leave'; readonly id: number; readonly failed: boolean }
  | { readonly type: 'result'; readonly outcome: Outcome };

/** The scope of what runs in no block. */
export const TOP_SCOPE = 0;

export const API_MODULE = 'vibe-erp/api/v1';

/** The global under which the worker hands its functions to the guest, which removes it before the plug-in loads. */
export const NATIVES_GLOBAL = 'vibeErpNatives';
