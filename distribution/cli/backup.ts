import 'reflect-metadata';
import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { takeBackup } from '../backup/take-backup.js';
import { operationOn, summarize } from './backups/terminal.js';

export const usage = `Usage: vibe-erp backup FILE

Copies the database, the stored files, the plug-ins directory and secrets.key into FILE, as of one moment.
Run it with the server's settings. The server may be running or stopped.

FILE is a gzipped tar that only its owner can read. It replaces an earlier FILE only once it is complete.`;

export async function run(args: string[]): Promise<number> {
  const operation = operationOn('backup', parseArgs({ args, allowPositionals: true }).positionals);
  const manifest = await takeBackup(operation);
  const megabytes = (statSync(operation.file).size / 1e6).toFixed(1);
  console.log(`Wrote ${operation.file} (${megabytes} MB): ${summarize(manifest)}.`);
  return 0;
}
