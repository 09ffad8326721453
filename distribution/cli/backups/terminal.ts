import { readSettings } from '../../../platform/settings/settings.js';
import type { Manifest } from '../../backup/manifest.js';
import type { Operation } from '../../backup/operation.js';
import { UsageError } from '../command.js';

export function operationOn(command: string, [file, ...others]: readonly string[]): Operation {
  if (!file || others.length > 0) throw new UsageError(`${command} takes one file: vibe-erp ${command} FILE`);
  const warn = (text: string) => console.error(`vibe-erp: warning: ${text}`);
  return { file, settings: readSettings(process.env), warn };
}

export function summarize({ takenAt, version, files }: Manifest): string {
  const moment = new Date(takenAt).toISOString();
  return `the database and ${files} stored ${files === 1 ? 'file' : 'files'} as of ${moment}, by vibe-erp ${version}`;
}
