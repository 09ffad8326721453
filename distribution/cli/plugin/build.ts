import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { cannot, writeAtomically } from '../reports/files.js';
import { oneLine } from '../reports/terminal.js';
import { pack } from './pack.js';

/** `vibe-erp plugin build`. It prints the zip's path alone on standard output, for a script to take. */
export async function build(folder: string, out: string | undefined): Promise<number> {
  const { manifest, zip, warnings } = await pack(folder);
  printWarnings(warnings);
  const target = out ?? path.join(folder, 'dist', `${manifest.id}-${manifest.version}.zip`);
  await mkdir(path.dirname(target), { recursive: true }).catch(cannot('write', target));
  await writeAtomically(target, Readable.from([zip]));
  console.log(target);
  return 0;
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${oneLine(warning)}`);
}
