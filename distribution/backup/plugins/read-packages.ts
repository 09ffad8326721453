import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { discoverPackages } from '../../../platform/plugins/package/load-package.js';
import { readFolder } from '../../../platform/plugins/package/read-folder.js';
import { Checksum, entryOf, LAYOUT, type Entry } from '../archive/entry.js';

/** By the name of each zip or folder in a plug-ins directory, a checksum of its content. */
export type PackageChecksums = ReadonlyMap<string, string>;

/** The files that a server reads from the plug-ins directory. */
export async function* packageEntries(pluginsDir: string, warn: (text: string) => void): AsyncIterable<Entry> {
  for (const location of await discoverPackages(pluginsDir)) {
    yield* await readPackage(location).catch((error: Error) => {
      warn(`Left out ${location}, which cannot be read as a plug-in: ${error.message}`);
      return [];
    });
  }
}

export async function checksumsOf(entries: AsyncIterable<Entry>): Promise<PackageChecksums> {
  const checksums = new Map<string, Checksum>();
  for await (const entry of entries) {
    const [name] = segmentsOf(entry);
    const checksum = checksums.get(name) ?? new Checksum();
    checksums.set(name, checksum);
    await checksum.add(entry);
  }
  return new Map([...checksums].map(([name, { value }]) => [name, value]));
}

/** An entry's path in the plug-ins directory, which it cannot leave. */
export function segmentsOf({ name }: Entry): [packageName: string, ...rest: string[]] {
  const segments = name.slice(LAYOUT.plugins.length).split('/') as [string, ...string[]];
  if (segments.some((segment) => ['', '.', '..'].includes(segment))) {
    throw new Error(`The backup is damaged: ${JSON.stringify(name)} is not a path in the plug-ins directory.`);
  }
  return segments;
}

async function readPackage(location: string): Promise<Entry[]> {
  const name = LAYOUT.plugins + path.basename(location);
  if ((await stat(location)).isFile()) return [entryOf(name, await readFile(location))];
  const files = [...(await readFolder(location))].sort(([left], [right]) => (left < right ? -1 : 1));
  return files.map(([file, bytes]) => entryOf(`${name}/${file}`, bytes));
}
