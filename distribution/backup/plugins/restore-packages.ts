import path from 'node:path';
import { discoverPackages } from '../../../platform/plugins/package/load-package.js';
import { skip, type Entry } from '../archive/entry.js';
import type { FolderChange } from '../folder-change.js';
import { checksumsOf, packageEntries, segmentsOf, type PackageChecksums } from './read-packages.js';

/** The packages of a plug-ins directory, by how they compare with a backup's. */
export interface PresentPackages {
  readonly same: readonly string[];
  readonly different: readonly string[];
  readonly extra: readonly string[];
}

export async function comparePackages(pluginsDir: string, wanted: PackageChecksums): Promise<PresentPackages> {
  const names = (await discoverPackages(pluginsDir)).map((location) => path.basename(location));
  const present = await checksumsOf(packageEntries(pluginsDir, () => undefined));
  const shared = names.filter((name) => wanted.has(name));
  return {
    same: shared.filter((name) => present.get(name) === wanted.get(name)),
    different: shared.filter((name) => present.get(name) !== wanted.get(name)),
    extra: names.filter((name) => !wanted.has(name)),
  };
}

/** A package that is already there is not touched, so the directory may be read-only, or shared with the original. */
export async function stagePackages(entries: AsyncIterable<Entry>, present: PresentPackages, change: FolderChange) {
  for await (const entry of entries) {
    const segments = segmentsOf(entry);
    await (present.same.includes(segments[0]) ? skip(entry) : change.stage(segments, entry.content));
  }
}
