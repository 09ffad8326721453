import { AsyncLocalStorage } from 'node:async_hooks';
import { sandboxCalls, sandboxCallSeconds, sandboxStarts } from '../../monitoring/instruments.js';
import type { HostMessage } from '../guest/protocol.js';
import type { PluginPackage } from '../package/load-package.js';
import type { ConnectionShare } from './connection-share.js';
import { GuestCall } from './guest-call.js';
import type { HostCall, HostCalls } from './host-call.js';
import { InstancePool } from './instance-pool.js';
import { Instance } from './instance.js';
import { StackMapper } from './stack-mapper.js';
import { StartRecording } from './start-recording.js';

export interface SandboxOptions {
  readonly package: PluginPackage;
  /** The text of the main module. */
  readonly source: string;
  readonly hostCalls: HostCalls;
  readonly connections: ConnectionShare;
  readonly timeLimitMs: number;
  readonly memoryBytes: number;
}

const MAX_CALL_DEPTH = 8;

/** The sandboxes that the present work was called through, outermost first. */
const callers = new AsyncLocalStorage<readonly Sandbox[]>();

/** Runs one plug-in's code. Every method acts for the current call, in its transaction. */
export class Sandbox {
  private readonly recording = new StartRecording();
  private readonly stacks: StackMapper;
  private readonly callsUnderWay = new Set<Promise<unknown>>();
  private started: Promise<InstancePool> | undefined;
  private pool: InstancePool | undefined;

  constructor(private readonly options: SandboxOptions) {
    const { manifest, files } = options.package;
    this.stacks = new StackMapper(manifest.main, options.source, files);
  }

  /** Runs the plug-in's `start`. */
  async start(): Promise<void> {
    this.started = this.startInstance({ isReplay: false }, (hostCall) => this.recording.record(hostCall)).then(
      (first) => new InstancePool(first, () => this.startInstance({ isReplay: true }, this.recording.replayer())),
    );
    this.pool = await this.started;
  }

  /** Runs the callback that the plug-in registered under `key`, and returns what it returns, unchecked. */
  invoke(key: string, args: readonly unknown[]): Promise<unknown> {
    const labels = { plugin: this.options.package.manifest.id };
    const stopTimer = sandboxCallSeconds.startTimer(labels);
    const call = this.callPooled({ type: 'invoke', key, args });
    const end = (outcome: string) => {
      this.callsUnderWay.delete(call);
      sandboxCalls.dec(labels);
      stopTimer({ outcome });
    };
    this.callsUnderWay.add(call);
    sandboxCalls.inc(labels);
    call.then(
      () => end('ok'),
      () => end('failed'),
    );
    return call;
  }

  /** Resolves once no call is under way. */
  async drain(): Promise<void> {
    while (this.callsUnderWay.size > 0) await Promise.allSettled(this.callsUnderWay);
  }

  /** Runs the plug-in's `stop` once, if it has started, and ends every instance. */
  async stop(): Promise<void> {
    try {
      if (this.pool) await this.callPooled({ type: 'stop' });
    } finally {
      this.pool?.close();
    }
  }

  private async callPooled(message: HostMessage): Promise<unknown> {
    const outer = callers.getStore() ?? [];
    if (outer.length >= MAX_CALL_DEPTH) throw new Error(`Calls into plug-ins are nested over ${MAX_CALL_DEPTH} deep.`);
    if (!this.started || (!this.pool && outer.includes(this))) {
      throw new Error(
        `The plug-in '${this.options.package.manifest.id}' cannot be called from within its own start().`,
      );
    }
    const pool = await this.started;
    const isUrgent = outer.length > 0 || this.options.connections.isHeldByCaller;
    const instance = await pool.acquire(isUrgent ? 'urgent' : 'ordinary');
    try {
      return await this.call(instance, message, (hostCall) => hostCall);
    } finally {
      pool.release(instance);
    }
  }

  private async startInstance(mode: { isReplay: boolean }, wrap: (hostCall: HostCall) => HostCall): Promise<Instance> {
    const { source, memoryBytes } = this.options;
    const { id, version, main } = this.options.package.manifest;
    sandboxStarts.inc({ plugin: id });
    const instance = await Instance.create({ main, source, memoryBytes });
    try {
      await this.call(instance, { type: 'start', main, plugin: { id, version }, ...mode }, wrap);
      return instance;
    } catch (error) {
      instance.end();
      throw error;
    }
  }

  private call(instance: Instance, message: HostMessage, wrap: (hostCall: HostCall) => HostCall): Promise<unknown> {
    const { hostCalls, connections, timeLimitMs } = this.options;
    const findHostCall = (name: string) => {
      const hostCall = Object.hasOwn(hostCalls, name) ? hostCalls[name] : undefined;
      if (!hostCall) throw new TypeError(`There is no host call '${name}'.`);
      return wrap(hostCall);
    };
    const rules = { timeLimitMs, connections, stacks: this.stacks, findHostCall };
    return callers.run([...(callers.getStore() ?? []), this], () => new GuestCall(instance, rules).run(message));
  }
}
