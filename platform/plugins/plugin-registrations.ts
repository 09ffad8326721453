import { z } from 'zod';
import type { Registration } from '../../api/v1/index.js';
import { immediateCall, type HostCall, type HostCalls } from './sandbox/host-call.js';
import type { GuestCallback } from './seams/seam.js';

const MAX_CALLBACKS = 2000;

const byCallbackKey = z.object({ callbackKey: z.string().max(10_000) });

/** All that one plug-in has added to the host. */
export class PluginRegistrations {
  private readonly all = new Set<Registration>();
  private readonly byKey = new Map<string, Registration>();
  private readonly keysByName = new Map<string, string>();
  private acceptsCallbacks = true;

  readonly hostCalls: HostCalls = {
    'registration.close': immediateCall(byCallbackKey, ({ callbackKey }) => this.close(this.byKey.get(callbackKey))),
  };

  constructor(private readonly invoke: (name: string, args: unknown[]) => Promise<unknown>) {}

  own(registration: Registration): void {
    this.all.add(registration);
  }

  callFor<Args>(
    schema: z.ZodType<Args>,
    register: (args: Args, callback: GuestCallback) => Registration,
    nameOf: (args: Args) => string,
  ): HostCall {
    return immediateCall(byCallbackKey.and(schema), (args) => {
      const key = args.callbackKey;
      // A callback made later would exist in only one of the plug-in's instances.
      if (!this.acceptsCallbacks) throw new Error('Handlers can be registered only while start() runs.');
      if (this.all.size >= MAX_CALLBACKS)
        throw new RangeError(`A plug-in can register at most ${MAX_CALLBACKS} handlers.`);
      const name = this.unusedName(nameOf(args));
      const registration = register(args, (...callbackArgs) => this.invoke(name, callbackArgs));
      this.keysByName.set(name, key);
      this.byKey.set(key, registration);
      this.own(registration);
    });
  }

  callbackKeyOf(name: string): string | undefined {
    return this.keysByName.get(name);
  }

  refuseFurtherCallbacks(): void {
    this.acceptsCallbacks = false;
  }

  closeAll(): void {
    for (const registration of [...this.all].reverse()) this.close(registration);
  }

  private unusedName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.keysByName.has(name); count++) name = `${wanted} (${count})`;
    return name;
  }

  private close(registration: Registration | undefined): void {
    if (registration && this.all.delete(registration)) registration.close();
  }
}
