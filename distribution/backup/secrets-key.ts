import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Settings } from '../../platform/settings/settings.js';
import { LAYOUT } from './archive/entry.js';

export function readKeyFile({ dataDir }: Settings): string | undefined {
  const file = path.join(dataDir, LAYOUT.secretsKey);
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim() : undefined;
}

export function digestOfKey(key: string | undefined): string | undefined {
  return key && createHash('sha256').update(`backup\0${key}`).digest('hex').slice(0, 16);
}
