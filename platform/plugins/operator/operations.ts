import { Injectable } from '@nestjs/common';
import { ConflictError, NotFoundError, ValidationError } from '../../../api/v1/index.js';
import { AuditTrail } from '../../audit/audit-trail.js';
import { currentCall, runInCall } from '../../context/call-context.js';
import { DatabaseUnavailableError } from '../../persistence/database-errors.js';
import { Database } from '../../persistence/database.js';
import { SettingStore, type SettingChanges } from '../capabilities/settings/setting-store.js';
import { DiskPackages } from '../lifecycle/disk-packages.js';
import { Installations } from '../lifecycle/installations.js';
import { toOffer, UPLOAD, type Offer } from '../lifecycle/offer.js';
import { pendingMigrations } from '../lifecycle/pending-migrations.js';
import { summaryOf, type PluginStatus } from '../lifecycle/plugin-status.js';
import { lintPackage } from '../package/lint.js';
import { unpackPackage } from '../package/load-package.js';
import type { Manifest } from '../package/manifest.js';
import { PluginHost } from '../plugin-host.js';
import { describeFailure } from '../sandbox/stack-mapper.js';
import { Purge, type PurgePlan } from './purge.js';

/** What an operator can do to a plug-in. Each change is in effect on this server when its promise resolves. */
@Injectable()
export class Operations {
  constructor(
    private readonly audit: AuditTrail,
    private readonly database: Database,
    private readonly disk: DiskPackages,
    private readonly host: PluginHost,
    private readonly installations: Installations,
    private readonly purges: Purge,
    private readonly settings: SettingStore,
  ) {}

  status(id: string): PluginStatus {
    const status = this.host.list().find((each) => each.id === id);
    if (!status) throw new NotFoundError(`There is no plug-in '${id}'.`);
    return status;
  }

  details(id: string) {
    return { ...this.status(id), ...this.host.slotOf(id).monitor.report() };
  }

  /** Checks all that can be checked without running the package's code or SQL. */
  async preview(zip: Uint8Array) {
    const offer = await readUpload(zip);
    const { id } = offer.manifest;
    this.host.checkFit(offer.manifest);
    const summary = summaryOf(offer.manifest);
    const { version: replaces, capabilities: granted = [] } = this.host.list().find((each) => each.id === id) ?? {};
    const newCapabilities = summary.capabilities.filter((capability) => !granted.includes(capability));
    return { id, ...summary, replaces, newCapabilities, migrations: await pendingMigrations(this.database, offer) };
  }

  async install(zip: Uint8Array): Promise<PluginStatus & { replaces?: string }> {
    const offer = await readUpload(zip);
    const { id } = offer.manifest;
    let replaces: string | undefined;
    const status = await this.change(id, () => {
      replaces = this.host.survey.offers.get(id)?.[0].manifest.version;
      const inDirectory = this.onDisk(id).filter(({ origin }) => origin === 'DIRECTORY');
      return this.start(offer, () => this.installations.saveUpload(offer, zip, inDirectory));
    });
    return { ...status, replaces };
  }

  /** Also tries a failed plug-in again, and reinstalls one whose package is still on disk. */
  enable(id: string): Promise<PluginStatus> {
    return this.change(id, async () => {
      if (this.status(id).state === 'RUNNING') return;
      const offer = this.host.survey.offers.get(id)?.[0] ?? this.onDisk(id)[0];
      if (!offer) throw noPackage(id);
      await this.start(offer, () => this.installations.enable(offer));
    });
  }

  disable(id: string): Promise<PluginStatus> {
    return this.change(id, async () => {
      this.manifestOf(id);
      this.host.checkRemovable(id);
      await this.commit(id, { state: 'DISABLED' }, () => this.installations.disable(id));
    });
  }

  uninstall(id: string): Promise<PluginStatus> {
    return this.change(id, async () => {
      const { state, origin } = this.status(id);
      if (state === 'UNINSTALLED') return;
      if (origin !== 'UPLOAD') this.manifestOf(id);
      this.host.checkRemovable(id);
      await this.commit(id, { state: 'UNINSTALLED' }, () => this.installations.uninstall(id, this.onDisk(id)));
    });
  }

  planPurge(id: string): Promise<PurgePlan> {
    this.status(id);
    return this.purges.plan(id);
  }

  purge(id: string, confirmation: string): Promise<PurgePlan> {
    return this.host.inTurn(async () => {
      await this.host.reconcile();
      if (this.status(id).state !== 'UNINSTALLED') throw new ConflictError(`Uninstall '${id}' before you purge it.`);
      const plan = await this.commit(id, { state: 'PURGED' }, () => this.purges.run(id, confirmation));
      await this.host.reconcile();
      return plan;
    });
  }

  describeSettings(id: string) {
    return this.settings.describe(this.manifestOf(id));
  }

  async changeSettings(id: string, changes: SettingChanges) {
    const manifest = this.manifestOf(id);
    const changed = [...Object.keys(changes.settings ?? {}), ...Object.keys(changes.secrets ?? {})];
    await this.commit(id, { changed }, () => this.settings.change(manifest, changes));
    return this.settings.describe(manifest);
  }

  // Reconciled before too, so that the change is judged by what other servers have done.
  private change(id: string, work: () => Promise<void>): Promise<PluginStatus> {
    return this.host.inTurn(async () => {
      await this.host.reconcile();
      await work();
      await this.host.reconcile();
      return this.status(id);
    });
  }

  private commit<Result>(id: string, after: object, work: () => Promise<Result>): Promise<Result> {
    return this.database.transaction(async () => {
      const result = await work();
      await this.audit.record({ entity: 'Plugin', recordId: id, before: {}, after: { ...after } });
      return result;
    });
  }

  private async start(offer: Offer, record: () => Promise<void>): Promise<void> {
    const { id, version } = offer.manifest;
    this.host.checkFit(offer.manifest);
    const operator = currentCall();
    const after = { state: 'RUNNING', ...summaryOf(offer.manifest), checksum: offer.checksum };
    try {
      await this.host.start(offer, () => runInCall(operator, () => this.commit(id, after, record)));
    } catch (error) {
      const { monitor, running } = this.host.slotOf(id);
      const cause = describeFailure(error);
      monitor.log.error(`Failed to start: ${cause}`, error);
      if (error instanceof DatabaseUnavailableError) throw error;
      const outcome = running ? `, so ${running.manifest.version} keeps running` : '';
      throw new ValidationError(`Version ${version} of '${id}' failed to start${outcome}: ${cause}`);
    }
  }

  private manifestOf(id: string): Manifest {
    this.status(id);
    const offer = this.host.slotOf(id).running ?? this.host.survey.offers.get(id)?.[0];
    if (!offer) throw noPackage(id);
    return offer.manifest;
  }

  private onDisk(id: string): Offer[] {
    return this.disk.offers.filter(({ manifest }) => manifest.id === id);
  }
}

async function readUpload(zip: Uint8Array): Promise<Offer> {
  try {
    const offer = toOffer(await unpackPackage(zip), UPLOAD);
    lintPackage(offer);
    return offer;
  } catch (error) {
    throw new ValidationError(describeFailure(error));
  }
}

function noPackage(id: string): ConflictError {
  return new ConflictError(`'${id}' has no package that can be read. Install one first.`);
}
