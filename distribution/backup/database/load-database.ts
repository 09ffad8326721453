import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import type { Database } from '../../../platform/persistence/database.js';
import { makeSchema, newRoleFor } from '../../../platform/plugins/sql/plugin-schema.js';
import type { ArchiveReader } from '../archive/archive-reader.js';
import { LAYOUT } from '../archive/entry.js';
import type { Manifest } from '../manifest.js';
import type { Schema } from './describe-schema.js';
import { StepRunner } from './step-runner.js';

/** Makes the backup's schema and rows in the ambient transaction. Triggers come last, so no row sets one off. */
export async function loadDatabase(
  database: Database,
  archive: ArchiveReader,
  { pluginSchemas }: Manifest,
  warn: (text: string) => void,
): Promise<void> {
  const session = await database.client();
  const { before, tables, after } = JSON.parse((await archive.text(LAYOUT.schema)) ?? '') as Schema;
  // Roles belong to the whole cluster, where the original may still be running.
  const roles = new Map(pluginSchemas.map(({ schema }) => [schema, newRoleFor(schema)]));
  for (const [schema, role] of roles) await makeSchema(database, schema, role);

  const steps = new StepRunner(session, roles);
  await session.query('SET LOCAL check_function_bodies = off');
  await steps.run(before);
  for (const [tableNumber, { schema, name, columns }] of tables.entries()) {
    await session.query(steps.becomeOwnerOf(schema));
    try {
      await pipeline(rowsOf(archive, tableNumber), session.query(copyFrom(`COPY ${name} ${columns} FROM STDIN`)));
    } catch (cause) {
      throw steps.whyMissing(name) ?? new Error(`${(cause as Error).message}, in the rows of ${name}`, { cause });
    }
    // So that the checks of foreign keys, and the server's first queries, get good plans.
    await session.query(`ANALYZE ${name}; RESET ROLE`);
  }
  for (const [schema, role] of roles) {
    await session.query('UPDATE plugins__schema SET role_name = $2 WHERE schema_name = $1', [schema, role]);
  }
  await steps.run(after);
  await steps.finish(warn);
  await session.query('RESET check_function_bodies');
}

async function* rowsOf(archive: ArchiveReader, tableNumber: number): AsyncIterable<Uint8Array> {
  for await (const { content } of archive.under(LAYOUT.rowsOf(tableNumber))) yield* content;
}
