import path from 'node:path';
import { Injectable } from '@nestjs/common';
import { LaunchOptions } from '../../module/launch-options.js';
import { Settings } from '../../settings/settings.js';
import { toError } from '../guest/current-call.js';
import { discoverPackages, loadPackage } from '../package/load-package.js';
import { toOffer, type Offer, type Origin, type Problem } from './offer.js';
import { stampOf } from './stamp.js';

interface Entry {
  readonly stamp: string;
  /** The last that could be read, so that a package does not vanish while it is being overwritten. */
  readonly offer?: Offer;
  readonly problem?: Problem;
}

/** How long a package must stand still before it is read. */
export const SETTLE_MS = 300;
const GONE = 'gone';

/** The packages in the plug-ins directory, and those that come with the server. */
@Injectable()
export class DiskPackages {
  private readonly entries = new Map<string, Entry>();
  private readonly bundled: Entry[] = [];
  private readonly changing = new Map<string, { readonly stamp: string; readonly since: number }>();

  constructor(
    private readonly launchOptions: LaunchOptions,
    private readonly settings: Settings,
  ) {}

  get offers(): Offer[] {
    return [...this.entries.values(), ...this.bundled].flatMap(({ offer }) => offer ?? []);
  }

  get problems(): Problem[] {
    return [...this.entries.values(), ...this.bundled].flatMap(({ problem }) => problem ?? []);
  }

  async readAll(): Promise<void> {
    for (const location of await discoverPackages(this.settings.pluginsDir)) {
      this.entries.set(location, await this.read(location, 'DIRECTORY', await stampOf(location)));
    }
    for (const location of this.launchOptions.bundledPlugins)
      this.bundled.push(await this.read(location, 'BUNDLED', ''));
  }

  /**
   * Reads what has changed and then stood still. The directory is polled, since file events are lost on network and
   * container mounts. Resolves to the checksums of the packages that came or went, or to nothing if nothing changed.
   */
  async rescan(): Promise<string[] | undefined> {
    const present = await discoverPackages(this.settings.pluginsDir);
    const touched: (Offer | undefined)[] = [];
    for (const location of new Set([...present, ...this.entries.keys(), ...this.changing.keys()])) {
      const stamp = present.includes(location) ? await stampOf(location) : GONE;
      if (!this.hasSettledAt(location, stamp)) continue;
      const before = this.entries.get(location)?.offer;
      if (stamp === GONE) {
        this.entries.delete(location);
        touched.push(before);
        continue;
      }
      const entry = await this.read(location, 'DIRECTORY', stamp);
      if ((await stampOf(location)) !== stamp) continue;
      this.entries.set(location, entry);
      touched.push(...(entry.problem ? [undefined] : [before, entry.offer]));
    }
    return touched.length > 0 ? touched.flatMap((offer) => offer?.checksum ?? []) : undefined;
  }

  private hasSettledAt(location: string, stamp: string): boolean {
    if (stamp === (this.entries.get(location)?.stamp ?? GONE)) {
      this.changing.delete(location);
      return false;
    }
    const change = this.changing.get(location);
    if (change?.stamp === stamp) return performance.now() - change.since >= SETTLE_MS;
    this.changing.set(location, { stamp, since: performance.now() });
    return false;
  }

  private async read(location: string, origin: Origin, stamp: string): Promise<Entry> {
    const place = { origin, source: path.basename(location) };
    try {
      return { stamp, offer: toOffer(await loadPackage(location), place) };
    } catch (error) {
      const offer = this.entries.get(location)?.offer;
      const problem = { ...place, id: offer?.manifest.id ?? place.source, error: toError(error).message };
      return { stamp, offer, problem };
    }
  }
}
