import { isWorthRetrying } from '../../persistence/database-errors.js';
import type { PluginPackage } from '../package/load-package.js';
import { RunningPlugin, type PluginServices } from '../running-plugin.js';
import { ConnectionShare } from '../sandbox/connection-share.js';
import { CallGate } from './call-gate.js';
import { HandlerGoneError } from './handler-gone-error.js';
import { PluginMonitor } from './plugin-monitor.js';

const MAX_START_ATTEMPTS = 3;

/** One plug-in's place on this server, which its versions take in turn. */
export class PluginSlot<Package extends PluginPackage = PluginPackage> {
  readonly gate: CallGate<RunningPlugin>;
  readonly monitor: PluginMonitor;
  readonly connections: ConnectionShare;
  /** The package of the version that takes new calls. */
  running: Package | undefined;
  private readonly retirements = new Set<Promise<void>>();

  constructor(
    readonly id: string,
    private readonly services: PluginServices,
  ) {
    this.gate = new CallGate(services.database);
    this.monitor = new PluginMonitor(services.log, id);
    this.connections = new ConnectionShare(services.database, services.settings.databasePoolSize);
  }

  /** It takes no new calls, and waits for those under way. */
  get isStopping(): boolean {
    return !this.running && this.retirements.size > 0;
  }

  /**
   * Starts the package in place of the running one, which goes on as before if this throws.
   * @param record Runs last in the transaction of the migrations and `start`.
   */
  async start(pluginPackage: Package, record: () => Promise<void>): Promise<void> {
    const previous = this.gate.current;
    for (let attempt = 1; this.gate.current === previous; attempt++) {
      await RunningPlugin.start(pluginPackage, this, this.services, record).catch((error: unknown) => {
        this.monitor.hideSecretsOf(error);
        if (attempt === MAX_START_ATTEMPTS || !isWorthRetrying(error)) throw error;
      });
    }
    this.running = pluginPackage;
    if (previous) this.retire(previous);
  }

  /** New calls are turned away at once. Resolves when those under way have ended, and `stop` has run. */
  async stop(): Promise<void> {
    if (this.gate.current) this.retire(this.gate.current);
    this.gate.current = undefined;
    this.running = undefined;
    await Promise.all(this.retirements);
  }

  /** Calls the handler of this name in the caller's version, which may be newer than the one that registered it. */
  call(handler: string, args: unknown[]): Promise<unknown> {
    return this.services.database.transaction(async () => {
      const invoke = (await this.gate.enter())?.handlerNamed(handler);
      if (!invoke) throw new HandlerGoneError(this.id, handler);
      const { fence } = this.services.databases;
      return this.monitor.measure(handler, () => invoke(args).finally(() => fence.rethrowRefusal()));
    });
  }

  private retire(version: RunningPlugin): void {
    const retirement: Promise<void> = this.gate
      .whenVacated(version)
      .then(() => version.stop())
      .finally(() => this.retirements.delete(retirement));
    this.retirements.add(retirement);
  }
}
