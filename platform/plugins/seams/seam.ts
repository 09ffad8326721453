import type { z } from 'zod';
import type { Logger, Registration } from '../../../api/v1/index.js';
import type { PluginPackage } from '../package/load-package.js';
import type { ConnectionShare } from '../sandbox/connection-share.js';
import type { HostCall, HostCalls } from '../sandbox/host-call.js';

/** Runs a plug-in's callback for the current call, in its transaction. What it returns is unchecked: see `validate`. */
export type GuestCallback = (...args: unknown[]) => Promise<unknown>;

/** One plug-in, as a seam sees it. */
export interface SeamPlugin extends PluginPackage {
  /** `plugin:<id>`, as registries name who registered. */
  readonly owner: string;
  /** Tags each line `[plugin:<id>]`. */
  readonly log: Logger;
  /** Work that takes its connection before it calls the plug-in should `reserve` a place here first. */
  readonly connections: ConnectionShare;
  /** Whether this version is the one that the caller sees. While two run, registries must show only that one. */
  readonly isVisible: () => boolean;
  /** Waits out an upgrade, and fixes the version of the caller's transaction. Resolves to whether it is this one. */
  enter(): Promise<boolean>;
  /** The ids of all installed plug-ins, its own too. */
  installedIds(): readonly string[];
  /** Keeps a secret out of the plug-in's log lines and errors from now on. */
  conceal(secret: string): void;
  /** Has `registration` closed when the plug-in stops, or fails to start. */
  own(registration: Registration): void;
  /**
   * The host's side of the guest's `registerCallback`. What `register` throws, the plug-in gets at once. What it
   * returns is closed when the plug-in closes it, or stops.
   * @param nameOf Names the handler in the plug-in's status, and finds it in the next version.
   */
  registrationCall<Args>(
    schema: z.ZodType<Args>,
    register: (args: Args, callback: GuestCallback) => Registration,
    nameOf: (args: Args) => string,
  ): HostCall;
}

/** One thing that the host offers plug-ins. Whatever a method throws stops that plug-in from starting. */
export interface Seam {
  /** Runs after the migrations and before any of the plug-in's code: the place to read its package's files. */
  open(plugin: SeamPlugin): HostCalls | Promise<HostCalls>;
  /** Runs after the plug-in's `start`, in the same transaction. */
  afterStart?(plugin: SeamPlugin): void | Promise<void>;
}
