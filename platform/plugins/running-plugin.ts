import type { Logger } from '../../api/v1/index.js';
import { runInCall, systemCall } from '../context/call-context.js';
import type { Log } from '../logging/log.js';
import type { Database } from '../persistence/database.js';
import type { Settings } from '../settings/settings.js';
import { lintModule } from './package/lint.js';
import type { PluginPackage } from './package/load-package.js';
import { decodeText } from './package/package-files.js';
import { PluginRegistrations } from './plugin-registrations.js';
import { ConnectionShare } from './sandbox/connection-share.js';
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
}

/** One package from its start to its stop. To run it again, make another. */
export class RunningPlugin {
  private readonly registrations = new PluginRegistrations((key, args) => this.invoke(key, args));
  private readonly plugin: SeamPlugin;
  private sandbox: Sandbox | undefined;

  private constructor(
    pluginPackage: PluginPackage,
    private readonly services: PluginServices,
  ) {
    const { id } = pluginPackage.manifest;
    this.plugin = {
      ...pluginPackage,
      owner: `plugin:${id}`,
      log: pluginLog(services.log, id),
      connections: new ConnectionShare(services.database, services.settings.databasePoolSize),
      own: (registration) => this.registrations.own(registration),
      registrationCall: (schema, register) => this.registrations.callFor(schema, register),
    };
  }

  /** If a step fails, all that the plug-in registered is undone, and the step's error is thrown. */
  static async start(pluginPackage: PluginPackage, services: PluginServices): Promise<RunningPlugin> {
    const running = new RunningPlugin(pluginPackage, services);
    try {
      await running.asSystem(() => running.runLifecycle());
      return running;
    } catch (error) {
      await running.stop();
      throw error;
    }
  }

  /** New calls are turned away at once, and those under way finish. */
  async stop(): Promise<void> {
    this.registrations.closeAll();
    const { sandbox } = this;
    if (!sandbox) return;
    try {
      await sandbox.drain();
      await this.asSystem(() => this.services.database.transactionWithoutRetry(() => sandbox.stop()));
    } catch (error) {
      this.plugin.log.error(`stop() failed: ${describeFailure(error)}`, error);
    }
  }

  private async runLifecycle(): Promise<void> {
    const { plugin } = this;
    const { database, databases, seams, settings } = this.services;
    const { main } = plugin.manifest;

    const source = decodeText(main, plugin.files.get(main) ?? new Uint8Array());
    lintModule(main, source);
    for (const path of await databases.migrate(plugin)) plugin.log.info(`Applied ${path}`);

    const sandbox = (this.sandbox = new Sandbox({
      package: plugin,
      source,
      hostCalls: await this.openSeams(),
      connections: plugin.connections,
      timeLimitMs: settings.pluginTimeLimitMs,
      memoryBytes: settings.pluginMemoryBytes,
    }));
    await database.transactionWithoutRetry(async () => {
      await sandbox.start();
      this.registrations.refuseFurtherCallbacks();
      for (const seam of seams) await seam.afterStart?.(plugin);
    });
  }

  private async openSeams(): Promise<HostCalls> {
    const hostCalls = { ...this.registrations.hostCalls };
    for (const seam of this.services.seams) Object.assign(hostCalls, await seam.open(this.plugin));
    return hostCalls;
  }

  private invoke(key: string, args: unknown[]): Promise<unknown> {
    return this.services.database.transaction(() => this.sandbox?.invoke(key, args));
  }

  private asSystem<Result>(work: () => Promise<Result>): Promise<Result> {
    return runInCall(systemCall(this.plugin.owner), () => this.services.database.outsideTransaction(work));
  }
}

export function pluginLog(log: Log, pluginId: string): Logger {
  const lines = log.child({ plugin: pluginId });
  const writeAt = (level: keyof Logger) => (message: string, details?: unknown) =>
    lines[level](`[plugin:${pluginId}] ${message}`, details);
  return { debug: writeAt('debug'), info: writeAt('info'), warn: writeAt('warn'), error: writeAt('error') };
}
