import path from 'node:path';
import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { Log } from '../logging/log.js';
import { LaunchOptions } from '../module/launch-options.js';
import { Database } from '../persistence/database.js';
import { Settings } from '../settings/settings.js';
import { discoverPackages, loadPackage, type PluginPackage } from './package/load-package.js';
import type { Manifest } from './package/manifest.js';
import { checkRequirements, inStartOrder } from './package/start-order.js';
import { pluginLog, RunningPlugin } from './running-plugin.js';
import { describeFailure } from './sandbox/stack-mapper.js';
import { SEAMS } from './seams/all-seams.js';
import { PluginDatabases } from './sql/plugin-databases.js';

export interface PluginStatus {
  /** Of a package whose manifest could not be read, the name of its folder or zip. */
  readonly id: string;
  readonly version?: string;
  readonly name?: string;
  readonly description?: string;
  /** The name of its folder or zip. */
  readonly source: string;
  readonly state: 'RUNNING' | 'FAILED';
  readonly error?: string;
}

interface Found extends PluginPackage {
  readonly source: string;
}

/** Starts every plug-in that it finds, and stops them with the server. One that fails costs the others nothing. */
@Injectable()
export class PluginHost implements OnApplicationBootstrap, OnApplicationShutdown {
  private readonly statuses: PluginStatus[] = [];
  private readonly running = new Map<Manifest, RunningPlugin>();

  constructor(
    private readonly database: Database,
    private readonly databases: PluginDatabases,
    private readonly launchOptions: LaunchOptions,
    private readonly log: Log,
    private readonly providers: ModuleRef,
    private readonly settings: Settings,
  ) {}

  list(): PluginStatus[] {
    return this.statuses.toSorted((left, right) => left.id.localeCompare(right.id, 'en'));
  }

  async onApplicationBootstrap(): Promise<void> {
    const packages = await this.loadAll();
    const installed = packages.map(({ manifest }) => manifest);
    for (const found of inStartOrder(packages)) await this.start(found, installed);
  }

  async onApplicationShutdown(): Promise<void> {
    for (const plugin of [...this.running.values()].reverse()) await plugin.stop();
    this.running.clear();
  }

  // The operator's packages come first, so that a changed copy of a bundled plug-in takes its place.
  private async loadAll(): Promise<Found[]> {
    const locations = [...(await discoverPackages(this.settings.pluginsDir)), ...this.launchOptions.bundledPlugins];
    const packages: Found[] = [];
    for (const location of locations) {
      const source = path.basename(location);
      try {
        const found = { ...(await loadPackage(location)), source };
        const twin = packages.find(({ manifest }) => manifest.id === found.manifest.id);
        if (twin) throw new Error(`The id '${twin.manifest.id}' is already taken by the package ${twin.source}.`);
        packages.push(found);
      } catch (error) {
        this.noteFailure({ id: source, source }, error);
      }
    }
    return packages;
  }

  private async start(found: Found, installed: readonly Manifest[]): Promise<void> {
    const { database, databases, log, settings } = this;
    const { manifest, source } = found;
    const { id, version, name, description } = manifest;
    const identity = { id, version, name, description, source };
    try {
      checkRequirements(manifest, installed, [...this.running.keys()]);
      const seams = SEAMS.map((seam) => this.providers.get(seam));
      this.running.set(manifest, await RunningPlugin.start(found, { database, databases, log, seams, settings }));
      this.statuses.push({ ...identity, state: 'RUNNING' });
      pluginLog(log, id).info(`Started version ${version}`);
    } catch (error) {
      this.noteFailure(identity, error);
    }
  }

  private noteFailure(identity: Omit<PluginStatus, 'state'>, error: unknown): void {
    const cause = describeFailure(error);
    this.statuses.push({ ...identity, state: 'FAILED', error: cause });
    pluginLog(this.log, identity.id).error(`Failed to start: ${cause}`, error);
  }
}
