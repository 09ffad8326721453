import { programVersion } from '../program-version.js';
import { Teardown } from '../teardown.js';
import { commandLog, reachDatabase } from '../with-database.js';
import { entryOf, LAYOUT, type Entry } from './archive/entry.js';
import { writeArchive } from './archive/write-archive.js';
import { describeSchema, listLeftOut, type Schema } from './database/describe-schema.js';
import { rowsOf, type Session } from './database/scope.js';
import { openSnapshot, rowEntries } from './database/snapshot.js';
import { findUnknownMigration } from './inspect-backup.js';
import { FORMAT, type Manifest } from './manifest.js';
import type { Operation } from './operation.js';
import { packageEntries } from './plugins/read-packages.js';
import { digestOfKey, readKeyFile } from './secrets-key.js';
import { fileEntries } from './stored-files.js';

const FACTS = `
  SELECT to_json(now()) AS "takenAt", current_setting('server_version') AS postgres,
    ARRAY(SELECT id FROM persistence__migration ORDER BY id) AS migrations,
    (SELECT coalesce(json_agg(json_build_object('id', plugin_id, 'schema', schema_name)), '[]') FROM plugins__schema)
      AS "pluginSchemas",
    (SELECT count(*)::integer FROM files__file) AS files`;

type Facts = Pick<Manifest, 'takenAt' | 'postgres' | 'migrations' | 'pluginSchemas' | 'files'>;

/** Copies the installation as of one moment. It changes nothing, and does not migrate an older database. */
export function takeBackup(operation: Operation): Promise<Manifest> {
  const { file, settings, warn } = operation;
  return Teardown.after(async (teardown) => {
    const snapshot = await openSnapshot(await reachDatabase(settings, commandLog(settings), teardown), teardown);
    const schema = await describeSchema(snapshot);
    const manifest = await describeInstallation(snapshot, operation);
    for (const name of await listLeftOut(snapshot)) warn(`Left out ${name}, which vibe-erp did not make.`);
    await writeArchive(file, entriesOf(snapshot, manifest, schema, operation));
    return manifest;
  });
}

async function describeInstallation(snapshot: Session, { settings }: Operation): Promise<Manifest> {
  const [facts] = (await rowsOf<Facts>(snapshot, FACTS)) as [Facts];
  const unknown = findUnknownMigration(facts.migrations);
  if (unknown) {
    throw new Error(
      `The database is newer than this program, which does not know its migration ${unknown}. Back up with the server's version.`,
    );
  }
  const secretsKeyDigest = digestOfKey(settings.secretsKey ?? readKeyFile(settings));
  return { product: 'vibe-erp', format: FORMAT, version: programVersion(), ...facts, secretsKeyDigest };
}

async function* entriesOf(
  snapshot: Session,
  manifest: Manifest,
  schema: Schema,
  { settings, warn }: Operation,
): AsyncIterable<Entry> {
  yield entryOf(LAYOUT.manifest, JSON.stringify(manifest, null, 2));
  const secretsKey = readKeyFile(settings);
  if (secretsKey) yield entryOf(LAYOUT.secretsKey, secretsKey);
  yield entryOf(LAYOUT.schema, JSON.stringify(schema, null, 2));
  yield* rowEntries(snapshot, schema.tables);
  yield* fileEntries(snapshot, settings);
  yield* packageEntries(settings.pluginsDir, warn);
}
