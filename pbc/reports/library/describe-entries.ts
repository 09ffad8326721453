import { currentCall } from '../../../platform/context/call-context.js';
import { USER } from '../../../platform/metadata/metadata-registry.js';
import { inLanguage } from '../definition/field-types.js';
import { folderOf, kindOf, nameOf, titleOf, type Entry, type LibraryFiles } from './entry.js';
import type { LibraryEntry, LibraryEntryDetails, LibraryFolder } from './library-shapes.js';

export function describeEntry(entry: Entry): LibraryEntry {
  const { path, definition, original, copy, access } = entry;
  const isOverridden = original !== undefined && copy !== undefined;
  return {
    path,
    folder: folderOf(path),
    kind: kindOf(entry),
    title: titleOf(entry),
    description: inLanguage(definition.description, currentCall().locale) ?? null,
    entity: definition.entity ?? null,
    owner: original?.owner ?? USER,
    version: copy?.number ?? 0,
    isOverridden,
    hasNewerOriginal: isOverridden && copy.originalDigest !== original.digest,
    roles: [...access.roles],
  };
}

export function describeInDetail(entry: Entry, files: LibraryFiles): LibraryEntryDetails {
  const listed = [...files].map(([name, { sha256, sharedBy = null }]) => ({ name, sha256, sharedBy }));
  return {
    ...describeEntry(entry),
    definition: entry.definition,
    files: listed.sort((left, right) => left.name.localeCompare(right.name, 'en')),
  };
}

/** A folder exists while it holds something, so nobody learns of one whose reports are all hidden from them. */
export function foldersOf(entries: readonly LibraryEntry[]): LibraryFolder[] {
  const counts = new Map<string, number>();
  for (const { folder } of entries) {
    for (let path = folder; path !== ''; path = folderOf(path)) counts.set(path, (counts.get(path) ?? 0) + 1);
  }
  return [...counts.keys()]
    .sort()
    .map((path) => ({ path, name: nameOf(path), parent: folderOf(path), count: counts.get(path)! }));
}
