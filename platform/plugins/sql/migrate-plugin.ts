import { createHash } from 'node:crypto';
import type { RawStmt } from 'libpg-query';
import type { Database } from '../../persistence/database.js';
import { toError } from '../guest/current-call.js';
import type { PluginPackage } from '../package/load-package.js';
import { decodeText, filesIn, lineAt } from '../package/package-files.js';
import { AllowedFunctions } from './allowed-functions.js';
import { MIGRATION_STATEMENTS } from './allowed-syntax.js';
import { findRefusal, type Policy } from './find-refusal.js';
import { parseSql } from './parse-sql.js';
import { provisionSchema, schemaOf } from './plugin-schema.js';
import type { SchemaFence } from './schema-fence.js';
import { REFUSED, SqlError } from './sql-error.js';
import { fieldAt } from './syntax-tree.js';
import { Wall } from './wall.js';

export interface MigrationServices {
  readonly database: Database;
  readonly fence: SchemaFence;
  readonly functions: AllowedFunctions;
  /** For each statement. */
  readonly timeLimitMs: number;
}

interface MigrationFile {
  readonly path: string;
  readonly sql: string;
  readonly sha256: string;
}

const MAX_FILE_BYTES = 4 * 1024 * 1024;
const LEADING_COMMENTS = /^(?:\s+|--.*|\/\*[^]*?\*\/)*/;

/** Applies all of a plug-in's new migrations or none, and returns their paths. */
export function migratePlugin({ manifest, files }: PluginPackage, services: MigrationServices): Promise<string[]> {
  const { database, fence, functions, timeLimitMs } = services;
  const migrations = filesIn(files, 'db', /\.sql$/i).map(readMigration);

  return database.transaction(async () => {
    const schema = await provisionSchema(database, manifest.id);
    const wall = new Wall(database, schema, timeLimitMs);
    const pending = await findPending(database, manifest.id, migrations);
    if (pending.length > 0) await fence.closeForMigration(manifest.id);
    for (const migration of pending) {
      await apply(migration, wall, { statements: MIGRATION_STATEMENTS, schema, functions });
      const record = [manifest.id, migration.path, migration.sha256];
      await database.query('INSERT INTO plugins__migration (plugin_id, path, sha256) VALUES ($1, $2, $3)', record);
    }
    return pending.map(({ path }) => path);
  });
}

/** Throws the first syntax error or refused statement in a package's migrations, and runs none of them. */
export async function checkMigrations({ manifest, files }: PluginPackage): Promise<void> {
  const functions = AllowedFunctions.withoutDatabase();
  const policy = { statements: MIGRATION_STATEMENTS, schema: schemaOf(manifest.id), functions };
  for (const migration of filesIn(files, 'db', /\.sql$/i).map(readMigration)) await apply(migration, undefined, policy);
}

function readMigration([path, bytes]: [string, Uint8Array]): MigrationFile {
  if (bytes.length > MAX_FILE_BYTES) throw new Error(`${path} is larger than ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  const sql = decodeText(path, bytes);
  return { path, sql, sha256: createHash('sha256').update(sql.trimEnd()).digest('hex') };
}

async function findPending(database: Database, pluginId: string, migrations: readonly MigrationFile[]) {
  const applied = await database.query<{ path: string; sha256: string }>(
    'SELECT path, sha256 FROM plugins__migration WHERE plugin_id = $1 ORDER BY path',
    [pluginId],
  );
  for (const { path, sha256 } of applied) {
    const migration = migrations.find((candidate) => candidate.path === path);
    if (!migration) throw new Error(`${path} was applied earlier, but is not in the package. Put it back.`);
    if (migration.sha256 !== sha256) {
      throw new Error(
        `${path} was changed after it was applied: its checksum differs. Restore it, and add a new file.`,
      );
    }
  }
  const isApplied = ({ path }: MigrationFile) => applied.some((record) => record.path === path);
  const firstPending = migrations.find((migration) => !isApplied(migration));
  const lastApplied = migrations.findLast(isApplied);
  if (firstPending && lastApplied && migrations.indexOf(firstPending) < migrations.indexOf(lastApplied)) {
    throw new Error(
      `${firstPending.path} is new, but sorts before ${lastApplied.path}, which is applied. Renumber it.`,
    );
  }
  return migrations.slice(applied.length);
}

async function apply({ path, sql }: MigrationFile, wall: Wall | undefined, policy: Policy): Promise<void> {
  const bytes = Buffer.from(sql);
  const failure = (error: unknown, before: string, text: string) => {
    const position = (error instanceof SqlError && error.details.position) || 0;
    const offset = Math.max([...text].slice(0, position).join('').length, LEADING_COMMENTS.exec(text)?.[0].length ?? 0);
    return new Error(`${path}:${lineAt(sql, before.length + offset)}: ${toError(error).message}`, { cause: error });
  };

  const statements = await parseSql(sql).catch((error: unknown) => Promise.reject(failure(error, '', sql)));
  for (const { stmt, stmt_location: start = 0, stmt_len: length } of withoutOwnTransaction(statements)) {
    const text = bytes.toString('utf8', start, length ? start + length : undefined);
    try {
      const refusal = findRefusal(stmt, policy);
      if (refusal) throw new SqlError(refusal, REFUSED);
      await wall?.run({ text, returnsRows: false });
    } catch (error) {
      throw failure(error, bytes.toString('utf8', 0, start), text);
    }
  }
}

// BEGIN and COMMIT around a whole file ask only for what it gets anyway.
function withoutOwnTransaction(statements: readonly RawStmt[]): readonly RawStmt[] {
  const [first, last] = [0, -1].map((index) => fieldAt(statements.at(index), 'stmt', 'TransactionStmt', 'kind'));
  const isWrapped = (first === 'TRANS_STMT_BEGIN' || first === 'TRANS_STMT_START') && last === 'TRANS_STMT_COMMIT';
  return isWrapped ? statements.slice(1, -1) : statements;
}
