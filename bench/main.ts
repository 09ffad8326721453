// npm run bench [-- NAME...]. docs/performance.md describes each measure.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { measureBooks } from './books.js';
import { TABLE_HEAD, tableRow, type Figure } from './figures.js';
import { measureBurst } from './measures/burst.js';
import { measureCold } from './measures/cold.js';
import { measureMainJob } from './measures/main-job.js';
import { measureStart } from './measures/start.js';
import { measureStream } from './measures/stream.js';
import { measureWarm } from './measures/warm.js';
import { measureWorkflow } from './measures/workflow.js';
import { measureXlsx } from './measures/xlsx.js';
import { measureOrders } from './orders.js';

const MEASURES = new Map<string, (folder: string) => Promise<Figure[]>>([
  ['quote', (folder) => measureWarm(folder, 'quote')],
  ['invoice', (folder) => measureWarm(folder, 'invoice')],
  ['listing', (folder) => measureWarm(folder, 'listing')],
  ['ledger', (folder) => measureWarm(folder, 'ledger')],
  ['cold', measureCold],
  ['stream', measureStream],
  ['burst', measureBurst],
  ['main-job', measureMainJob],
  ['start', measureStart],
  ['xlsx', measureXlsx],
  ['workflow', measureWorkflow],
  ['orders', measureOrders],
  ['books', measureBooks],
]);

/** These add more than a minute. */
const ONLY_WHEN_NAMED = ['xlsx', 'workflow', 'orders', 'books'];

/** A measure that cannot be taken counts as failed, and the others still run. */
async function take(name: string, folder: string): Promise<Figure[]> {
  try {
    return await MEASURES.get(name)!(folder);
  } catch (error) {
    console.error(`${name}: ${(error as Error).message}`);
    return [{ measure: name, ours: 'not measured', floor: { wording: '', holds: false } }];
  }
}

async function main(names: readonly string[]): Promise<number> {
  const unknown = names.find((name) => !MEASURES.has(name));
  if (unknown !== undefined) {
    console.error(`Unknown measure '${unknown}'; the measures are ${[...MEASURES.keys()].join(', ')}`);
    return 2;
  }
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node.js ${process.version}\n`);
  console.log(TABLE_HEAD);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp-bench-'));
  const figures: Figure[] = [];
  for (const name of names) {
    const taken = await take(name, folder);
    console.log(taken.map(tableRow).join('\n'));
    figures.push(...taken);
  }
  fs.rmSync(folder, { recursive: true, force: true });
  return figures.some(({ floor }) => floor?.holds === false) ? 1 : 0;
}

const chosen = process.argv.slice(2);
const usual = [...MEASURES.keys()].filter((name) => !ONLY_WHEN_NAMED.includes(name));
process.exitCode = await main(chosen.length > 0 ? chosen : usual);
