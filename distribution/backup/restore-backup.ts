import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Blobs } from '../../platform/files/blobs/blobs.js';
import { ON_DISK } from '../../platform/files/blobs/disk-blobs.js';
import { blobsAt, probeBucket, recordLocation } from '../../platform/files/blobs/open-blobs.js';
import { Database } from '../../platform/persistence/database.js';
import { migrate } from '../../platform/persistence/migrate.js';
import { provisionSchema } from '../../platform/plugins/sql/plugin-schema.js';
import { LOCK_VIEWS as LOCK_MIGRATIONS } from '../../platform/reporting/views/publish-views.js';
import { MODULES } from '../modules.js';
import { lockDataFolder } from '../server/lock-data-folder.js';
import { Teardown } from '../teardown.js';
import { commandLog, startOwnDatabase } from '../with-database.js';
import { ArchiveReader } from './archive/archive-reader.js';
import { LAYOUT } from './archive/entry.js';
import { clearDatabase, holdsData, refuseIfInUse } from './database/clear-database.js';
import { loadDatabase } from './database/load-database.js';
import { PORTABLE_SESSION } from './database/scope.js';
import { FolderChange } from './folder-change.js';
import type { Inspection } from './inspect-backup.js';
import { readManifest } from './manifest.js';
import type { Operation } from './operation.js';
import { comparePackages, stagePackages, type PresentPackages } from './plugins/restore-packages.js';
import { digestOfKey, readKeyFile } from './secrets-key.js';
import { writeFiles } from './stored-files.js';

export interface RestoreOperation extends Operation {
  readonly existingData: 'refuse' | 'replace';
  /** Ends the restore, which is then undone. */
  readonly signal?: AbortSignal;
}

const LOCK_PATIENCE_MS = 2000;

/** Restores a backup that `inspectBackup` has passed. */
export function restoreBackup(operation: RestoreOperation, backup: Inspection): Promise<void> {
  const { settings } = operation;
  const log = commandLog(settings);
  return Teardown.after(async (teardown) => {
    teardown.add(await lockDataFolder(settings.dataDir, LOCK_PATIENCE_MS));
    const url = await startOwnDatabase(settings, log, teardown);
    const database = await Database.connect({ url, poolSize: 1, modules: MODULES, log });
    teardown.add(() => database.close());
    await refuseIfInUse(database);
    await database.transactionWithoutRetry(() => new Restore(operation, backup, database).run());
  });
}

/** One transaction decides. What is written elsewhere counts only with its commit, and is undone with its rollback. */
class Restore {
  constructor(
    private readonly operation: RestoreOperation,
    private readonly backup: Inspection,
    private readonly database: Database,
  ) {}

  async run(): Promise<void> {
    const { file, settings, warn, signal } = this.operation;
    await this.database.query(PORTABLE_SESSION);
    // A server that starts from now on waits for the outcome.
    await this.database.query(LOCK_MIGRATIONS);
    const packages = await comparePackages(settings.pluginsDir, this.backup.packages);
    const [dataFolder, pluginsFolder] = [this.change(settings.dataDir, 0o600), this.change(settings.pluginsDir, 0o644)];
    if (this.operation.existingData === 'refuse') await this.refuseToOverwrite(packages);
    else pluginsFolder.setAside([...packages.different, ...packages.extra]);

    const { storeId, blobs } = await this.openNewStore();
    await this.retireOldStore();
    await clearDatabase(this.database);
    const load = async (archive: ArchiveReader) => {
      const manifest = await readManifest(archive);
      await this.stageKey(await archive.text(LAYOUT.secretsKey), dataFolder);
      await loadDatabase(this.database, archive, manifest, warn);
      await writeFiles(archive.under(LAYOUT.files), blobs);
      await stagePackages(archive.under(LAYOUT.plugins), packages, pluginsFolder);
    };
    await ArchiveReader.read(file, load, signal);
    await this.bringUpToDate(storeId, blobs);

    signal?.throwIfAborted();
    await dataFolder.apply();
    await pluginsFolder.apply();
    this.database.afterCommit(() => this.warnOfOtherKey());
  }

  private async refuseToOverwrite({ different }: PresentPackages): Promise<void> {
    const { dataDir, pluginsDir, databaseUrl } = this.operation.settings;
    const obstacles = [
      (await holdsData(this.database)) &&
        `the database in ${databaseUrl ? 'DATABASE_URL' : dataDir} already holds data`,
      this.hasOtherKeyFile() && `${dataDir} has another ${LAYOUT.secretsKey}`,
      different.length > 0 && `${pluginsDir} has another ${different.join(', ')}`,
    ].filter(Boolean);
    if (obstacles.length > 0)
      throw new Error(`Nothing was restored: ${obstacles.join('; ')}. Add --force to overwrite it.`);
  }

  private change(folder: string, fileMode: number): FolderChange {
    const change = new FolderChange(folder, fileMode);
    this.database.afterCommit(() => change.keep(this.operation.warn));
    this.database.afterRollback(() => change.undo());
    return change;
  }

  // Under a new id, the bytes are apart from those being replaced, and from the original's in the same bucket.
  private async openNewStore(): Promise<{ storeId: string; blobs: Blobs }> {
    const storeId = randomUUID();
    const blobs = await blobsAt(this.operation.settings, storeId);
    // A bucket that cannot be used is named now, not after the rows have been loaded.
    await probeBucket(blobs);
    this.database.afterRollback(async () => {
      for await (const batch of blobs.list()) for (const { id } of batch) await blobs.remove(id);
      await this.removeFolderOf(storeId);
    });
    return { storeId, blobs };
  }

  private async retireOldStore(): Promise<void> {
    if ((await this.database.query(`SELECT WHERE to_regclass('files__store') IS NOT NULL`)).length === 0) return;
    const [store] = await this.database.query<{ id: string; location?: string }>('SELECT * FROM files__store');
    if (!store) return;
    const { id, location = ON_DISK } = store;
    // A bucket is not ours alone, as the data folder is: a copy of the old database may still name those objects.
    this.database.afterCommit(() =>
      location === ON_DISK
        ? this.removeFolderOf(id)
        : this.operation.warn(`The replaced files are still under ${location}${id}/, for you to delete.`),
    );
  }

  private removeFolderOf(storeId: string): Promise<void> {
    return fs.rm(path.join(this.operation.settings.dataDir, 'files', storeId), { recursive: true, force: true });
  }

  private async bringUpToDate(storeId: string, blobs: Blobs): Promise<void> {
    await migrate(this.database, MODULES, commandLog(this.operation.settings));
    await this.database.query('UPDATE files__store SET id = $1', [storeId]);
    await recordLocation(this.database, blobs);
    for (const { id } of this.backup.manifest.pluginSchemas) await provisionSchema(this.database, id);
  }

  private async stageKey(key: string | undefined, dataFolder: FolderChange): Promise<void> {
    if (!key || key === readKeyFile(this.operation.settings)) return;
    if (this.hasOtherKeyFile()) dataFolder.setAside([LAYOUT.secretsKey]);
    await dataFolder.stage([LAYOUT.secretsKey], [Buffer.from(key)]);
  }

  private hasOtherKeyFile(): boolean {
    const present = readKeyFile(this.operation.settings);
    return this.backup.secretsKey !== undefined && present !== undefined && present !== this.backup.secretsKey;
  }

  private warnOfOtherKey(): void {
    const { settings, warn } = this.operation;
    const { secretsKeyDigest } = this.backup.manifest;
    if (!secretsKeyDigest || secretsKeyDigest === digestOfKey(settings.secretsKey ?? readKeyFile(settings))) return;
    warn(
      'The stored secrets need another key. Give the server the VIBE_ERP_SECRETS_KEY that the original had, if any.',
    );
  }
}
