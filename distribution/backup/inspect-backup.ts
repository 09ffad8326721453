import { migrationIdsOf } from '../../platform/persistence/migrate.js';
import { MODULES } from '../modules.js';
import { ArchiveReader } from './archive/archive-reader.js';
import { LAYOUT } from './archive/entry.js';
import { newerBackup, readManifest, type Manifest } from './manifest.js';
import { checksumsOf, type PackageChecksums } from './plugins/read-packages.js';

export interface Inspection {
  readonly manifest: Manifest;
  readonly secretsKey: string | undefined;
  readonly packages: PackageChecksums;
}

/** Reads a whole backup and writes nothing. It throws unless the backup is intact and this program can restore it. */
export async function inspectBackup(file: string): Promise<Inspection> {
  const inspection = await ArchiveReader.read(file, readThrough);
  const { version, migrations } = inspection.manifest;
  const unknown = findUnknownMigration(migrations);
  if (unknown) throw newerBackup(version, `its migration ${unknown}`);
  return inspection;
}

export function findUnknownMigration(applied: readonly string[]): string | undefined {
  const known = new Set(migrationIdsOf(MODULES));
  return applied.find((id) => !known.has(id));
}

async function readThrough(archive: ArchiveReader): Promise<Inspection> {
  const manifest = await readManifest(archive);
  const secretsKey = await archive.text(LAYOUT.secretsKey);
  await archive.skip(LAYOUT.database);
  await archive.skip(LAYOUT.files);
  return { manifest, secretsKey, packages: await checksumsOf(archive.under(LAYOUT.plugins)) };
}
