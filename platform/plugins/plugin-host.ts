import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import pLimit from 'p-limit';
import { Background } from '../background/background.js';
import { Log } from '../logging/log.js';
import { DatabaseUnavailableError } from '../persistence/database-errors.js';
import { Database } from '../persistence/database.js';
import { Settings } from '../settings/settings.js';
import { describeCapabilities } from './capabilities/describe.js';
import { DiskPackages, SETTLE_MS } from './lifecycle/disk-packages.js';
import { Installations } from './lifecycle/installations.js';
import { isSamePlace, type Offer } from './lifecycle/offer.js';
import { PluginSlot } from './lifecycle/plugin-slot.js';
import { statusOf, type PluginStatus } from './lifecycle/plugin-status.js';
import { isEnabled, toSurvey, type Survey } from './lifecycle/survey.js';
import { Surveyor } from './lifecycle/surveyor.js';
import type { Manifest } from './package/manifest.js';
import { checkDependants, checkNotNeeded, checkRequirements, inStartOrder } from './package/start-order.js';
import { describeFailure } from './sandbox/stack-mapper.js';
import { SEAMS } from './seams/all-seams.js';
import { PluginDatabases } from './sql/plugin-databases.js';

const CATCH_UP_LIMIT_MS = 10_000;

/** Keeps what runs on this server in step with the plug-ins directory and with the operator's decisions. */
@Injectable()
export class PluginHost implements OnApplicationBootstrap, OnApplicationShutdown {
  /** Changes take turns. Only inside a turn may `start` and `reconcile` be called. */
  readonly inTurn: <Result>(work: () => Promise<Result>) => Promise<Result> = pLimit(1);
  survey: Survey = toSurvey([], [], new Map());
  private readonly slots = new Map<string, PluginSlot<Offer>>();
  /** After a final failure, a package is not tried again until it changes or the operator asks. */
  private readonly failures = new WeakMap<Offer, { readonly cause: string; readonly isFinal: boolean }>();
  /** By id: why a plug-in is not as the survey would have it. */
  private hindrances = new Map<string, string>();
  /** The last survey that has been acted on to its end. */
  private followed = this.survey;
  /** One that has not begun, and so will see all that is committed by now. */
  private queuedReconcile: Promise<void> | undefined;

  constructor(
    private readonly database: Database,
    private readonly databases: PluginDatabases,
    private readonly disk: DiskPackages,
    private readonly installations: Installations,
    private readonly log: Log,
    private readonly providers: ModuleRef,
    private readonly settings: Settings,
    private readonly surveyor: Surveyor,
    background: Background,
  ) {
    const watchDirectory = async () => {
      await this.inTurn(() => this.takeInChangedFiles());
      watch.wakeIn(SETTLE_MS + 10);
      return false;
    };
    const watch = background.addForEveryRole({ actor: 'plugin-directory', lanes: 1, step: watchDirectory });
    const followOtherServers = () => this.reconcileInTurn().then(() => false);
    databases.fence.catchUp = () => this.catchUp();
    background.addForEveryRole({ actor: 'plugins', lanes: 1, step: followOtherServers });
  }

  async onApplicationBootstrap(): Promise<void> {
    await this.disk.readAll();
    await this.inTurn(() => this.reconcile());
  }

  onApplicationShutdown(): Promise<void> {
    return this.inTurn(async () => {
      for (const { manifest } of this.running().reverse()) await this.slotOf(manifest.id).stop();
    });
  }

  list(): PluginStatus[] {
    const { offers, problems, installations } = this.survey;
    const ids = new Set([...offers.keys(), ...problems.map(({ id }) => id), ...installations.keys()]);
    return [...ids]
      .sort((left, right) => left.localeCompare(right, 'en'))
      .map((id) => statusOf(id, this.survey, this.slots.get(id)?.running, this.hindrances.get(id)));
  }

  slotOf(id: string): PluginSlot<Offer> {
    const known = this.slots.get(id);
    if (known) return known;
    const { database, databases, log, settings } = this;
    const seams = SEAMS.map((seam) => this.providers.get(seam));
    const installedIds = () => [...this.survey.offers.keys()];
    const slot = new PluginSlot<Offer>(id, { database, databases, log, seams, settings, installedIds });
    this.slots.set(id, slot);
    return slot;
  }

  /** @throws ConflictError unless it gets the versions that it requires, and is a version that others allow. */
  checkFit(manifest: Manifest): void {
    const installed = [...this.survey.offers.values()].map(([best]) => best.manifest);
    checkRequirements(manifest, installed, this.runningManifests());
    checkDependants(manifest, this.runningManifests());
  }

  /** @throws ConflictError if a running plug-in requires it. */
  checkRemovable(id: string): void {
    checkNotNeeded(id, this.runningManifests());
  }

  /** @param record Commits with the migrations and `start`. */
  async start(offer: Offer, record?: () => Promise<void>): Promise<void> {
    const { id, version, capabilities } = offer.manifest;
    const slot = this.slotOf(id);
    await slot.start(offer, async () => {
      await this.installations.noteFootprint(id);
      await record?.();
    });
    this.failures.delete(offer);
    const granted = describeCapabilities(capabilities);
    slot.monitor.log.info(`Started version ${version}`, granted.length > 0 ? { capabilities: granted } : undefined);
  }

  /** Stops what should not run, and starts the best package of each plug-in that should. */
  async reconcile(): Promise<void> {
    const knownProblems = new Set(this.survey.problems.map(({ id, error }) => `${id} ${error}`));
    const survey = (this.survey = await this.surveyor.survey());
    for (const { id, error } of survey.problems) {
      if (!knownProblems.has(`${id} ${error}`)) this.slotOf(id).monitor.log.error(`Failed to start: ${error}`);
    }

    const hindrances = new Map<string, string>();
    for (const { manifest } of this.running().reverse()) {
      if (!survey.offers.has(manifest.id) || !isEnabled(survey, manifest.id)) await this.stop(manifest.id, hindrances);
    }
    for (const { manifest } of inStartOrder([...survey.offers.values()].map(([best]) => best))) {
      if (isEnabled(survey, manifest.id)) await this.startBest(manifest.id, hindrances);
    }
    this.hindrances = hindrances;
    this.followed = survey;
  }

  /** Whether the operator has decided something about this plug-in that this server has yet to act on. */
  async isBehindOn(id: string): Promise<boolean> {
    const installation = await this.installations.find(id);
    return !this.slots.get(id)?.isStopping && !isDeepStrictEqual(installation, this.followed.installations.get(id));
  }

  /** The wait is limited, since another plug-in's change may be having its turn. Hold no connection meanwhile. */
  catchUp(): Promise<void> {
    return Promise.race([this.reconcileInTurn(), sleep(CATCH_UP_LIMIT_MS, undefined, { ref: false })]);
  }

  private reconcileInTurn(): Promise<void> {
    return (this.queuedReconcile ??= this.inTurn(() => {
      this.queuedReconcile = undefined;
      return this.reconcile();
    }));
  }

  private async takeInChangedFiles(): Promise<void> {
    const touched = await this.disk.rescan();
    if (!touched) return;
    await this.installations.stopOverruling(touched);
    await this.reconcile();
  }

  private async stop(id: string, hindrances: Map<string, string>): Promise<void> {
    const slot = this.slotOf(id);
    try {
      this.checkRemovable(id);
    } catch (error) {
      hindrances.set(id, describeFailure(error));
      if (!this.hindrances.has(id)) slot.monitor.log.warn(`Keeps running: ${describeFailure(error)}`);
      return;
    }
    await slot.stop();
    slot.monitor.log.info('Stopped');
  }

  private async startBest(id: string, hindrances: Map<string, string>): Promise<void> {
    const slot = this.slotOf(id);
    for (const offer of this.survey.offers.get(id) ?? []) {
      if (offer.checksum === slot.running?.checksum) {
        slot.running = offer;
        return;
      }
      const failure = await this.tryToStart(offer);
      if (failure === undefined) return;
      if (!hindrances.has(id)) hindrances.set(id, failure);
      // A failed upgrade in place leaves the old version running, and not a package that ranks below it.
      if (slot.running && isSamePlace(offer, slot.running)) return;
    }
  }

  /** Resolves to the cause of a failure. An unmet requirement is looked at anew each time, as others may change. */
  private async tryToStart(offer: Offer): Promise<string | undefined> {
    const earlier = this.failures.get(offer);
    if (earlier?.isFinal) return earlier.cause;
    let fits = false;
    try {
      this.checkFit(offer.manifest);
      fits = true;
      await this.start(offer);
      return undefined;
    } catch (error) {
      const cause = describeFailure(error);
      this.failures.set(offer, { cause, isFinal: fits && !(error instanceof DatabaseUnavailableError) });
      if (cause !== earlier?.cause)
        this.slotOf(offer.manifest.id).monitor.log.error(`Failed to start: ${cause}`, error);
      return cause;
    }
  }

  private running(): Offer[] {
    return inStartOrder([...this.slots.values()].flatMap(({ running }) => running ?? []));
  }

  private runningManifests(): Manifest[] {
    return this.running().map(({ manifest }) => manifest);
  }
}
