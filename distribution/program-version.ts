import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export function programVersion(): string {
  const manifest = readFileSync(createRequire(import.meta.url).resolve('vibe-erp/package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
