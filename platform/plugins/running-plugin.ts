import { runInCall, systemCall } from '../context/call-context.js';
import type { Log } from '../logging/log.js';
import type { Database } from '../persistence/database.js';
import type { Settings } from '../settings/settings.js';
import { pendingMigrations } from './lifecycle/pending-migrations.js';
import type { PluginSlot } from './lifecycle/plugin-slot.js';
import { lintPackage } from './package/lint.js';
import type { PluginPackage } from './package/load-package.js';
import { PluginRegistrations } from './plugin-registrations.js';
import type { HostCalls } from './sandbox/host-call.js';
import { Sandbox } from './sandbox/sandbox.js';
import { describeFailure } from './sandbox/stack-mapper.js';
import type { Seam, SeamPlugin } from './seams/seam.js';
import type { PluginDatabases } from './sql/plugin-databases.js';

export interface PluginServices {
  readonly database: Database;
  readonly databases: PluginDatabases;
  readonly seams: readonly Seam[];
  readonly settings: Settings;
  readonly log: Log;
  installedIds(): readonly string[];
}

/** One package from its start to its stop. To run it again, make another. */
export class RunningPlugin {
  private readonly registrations = new PluginRegistrations((handler, args) => this.slot.call(handler, args));
  private readonly plugin: SeamPlugin;
  private sandbox: Sandbox | undefined;

  private constructor(
    { manifest, files }: PluginPackage,
    private readonly slot: PluginSlot,
    private readonly services: PluginServices,
  ) {
    this.plugin = {
      manifest,
      files,
      owner: `plugin:${manifest.id}`,
      log: slot.monitor.log,
      connections: slot.connections,
      isVisible: () => slot.gate.visible === this,
      enter: async () => (await slot.gate.enter()) === this,
      installedIds: () => services.installedIds(),
      conceal: (secret) => slot.monitor.conceal(secret),
      own: (registration) => this.registrations.own(registration),
      registrationCall: (schema, register, nameOf) => this.registrations.callFor(schema, register, nameOf),
    };
  }

  /**
   * Migrates, starts and runs `record` in one transaction, whose commit makes this the slot's current version. If a
   * step fails, nothing of it stays, and the step's error is thrown.
   */
  static async start(
    pluginPackage: PluginPackage,
    slot: PluginSlot,
    services: PluginServices,
    record: () => Promise<void>,
  ): Promise<void> {
    const running = new RunningPlugin(pluginPackage, slot, services);
    const source = lintPackage(pluginPackage);
    let resumeCalls!: () => void;
    const ended = new Promise<void>((resolve) => (resumeCalls = resolve));
    try {
      const steps = () => running.runLifecycle(source, ended).then(record);
      await running.inOwnTransaction(steps).finally(resumeCalls);
    } catch (error) {
      await running.stop();
      throw error;
    }
  }

  handlerNamed(name: string): ((args: unknown[]) => Promise<unknown>) | undefined {
    const { sandbox } = this;
    const key = this.registrations.callbackKeyOf(name);
    return sandbox && key !== undefined ? (args) => sandbox.invoke(key, args) : undefined;
  }

  /** For a version that no transaction uses any more. */
  async stop(): Promise<void> {
    this.registrations.closeAll();
    const { sandbox } = this;
    if (!sandbox) return;
    try {
      await sandbox.drain();
      await this.inOwnTransaction(() => {
        this.services.databases.fence.exemptTransaction();
        return sandbox.stop();
      });
    } catch (error) {
      this.plugin.log.error(`stop() failed: ${describeFailure(error)}`, error);
    }
  }

  private async runLifecycle(source: string, ended: Promise<void>): Promise<void> {
    const { plugin } = this;
    const { database, seams, settings } = this.services;
    const { gate } = this.slot;
    gate.pin(this);
    database.afterCommit(() => (gate.current = this));

    await this.migrate(ended);
    this.sandbox = new Sandbox({
      package: plugin,
      source,
      hostCalls: await this.openSeams(),
      connections: plugin.connections,
      timeLimitMs: settings.pluginTimeLimitMs,
      memoryBytes: settings.pluginMemoryBytes,
    });
    await this.sandbox.start();
    this.registrations.refuseFurtherCallbacks();
    for (const seam of seams) await seam.afterStart?.(plugin);
  }

  // The old code must never meet the new schema. With no new migration, both versions can run side by side.
  private async migrate(ended: Promise<void>): Promise<void> {
    const { plugin } = this;
    const { database, databases, settings } = this.services;
    const { gate } = this.slot;
    const mustPause = gate.current !== undefined && (await pendingMigrations(database, plugin)).length > 0;
    if (mustPause) await gate.pauseUntil(ended);
    for (const path of await databases.migrate(plugin)) database.afterCommit(() => plugin.log.info(`Applied ${path}`));
    // PostgreSQL cannot see a deadlock with a caller that holds a lock while it waits at the gate.
    if (mustPause) await database.query(`SET LOCAL lock_timeout = ${settings.pluginTimeLimitMs}`);
  }

  private async openSeams(): Promise<HostCalls> {
    const hostCalls = { ...this.registrations.hostCalls };
    for (const seam of this.services.seams) Object.assign(hostCalls, await seam.open(this.plugin));
    return hostCalls;
  }

  private inOwnTransaction(work: () => Promise<void>): Promise<void> {
    const { database } = this.services;
    return runInCall(systemCall(this.plugin.owner), () =>
      database.outsideTransaction(() => database.transactionWithoutRetry(work)),
    );
  }
}
