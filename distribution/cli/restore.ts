import 'reflect-metadata';
import { parseArgs } from 'node:util';
import { inspectBackup } from '../backup/inspect-backup.js';
import { restoreBackup } from '../backup/restore-backup.js';
import { operationOn, summarize } from './backups/terminal.js';

export const usage = `Usage: vibe-erp restore FILE [--force | --check]

Brings a backup back, all or nothing, and migrates it if an older version made it.
Run it with the settings of the server that is to use it, while that server is stopped.

  --force   Replace the data that is already there
  --check   Only tell whether FILE is intact and this version can restore it`;

const OPTIONS = { force: { type: 'boolean' }, check: { type: 'boolean' } } as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const operation = operationOn('restore', positionals);
  const inspection = await inspectBackup(operation.file);
  const existingData = values.force ? 'replace' : 'refuse';
  if (!values.check) await restoreBackup({ ...operation, existingData, signal: interruption() }, inspection);
  const outcome = values.check ? `${operation.file} is intact` : `Restored ${operation.file}`;
  console.log(`${outcome}: ${summarize(inspection.manifest)}.`);
  return 0;
}

/** The first signal lets the restore tidy up. A second one ends it at once. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) {
    process.once(name, () => controller.abort(new Error(`Stopped by ${name}. Nothing was restored.`)));
  }
  return controller.signal;
}
