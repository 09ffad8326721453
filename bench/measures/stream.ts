import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import type { Format } from '../../platform/jrxml/index.js';
import { amount, atMost, type Figure } from '../figures.js';
import { runToEnd, VIBE_ERP, type FinishedRun } from '../processes.js';
import { ledgerRows, templateOf } from '../workloads.js';

function* jsonLines(rows: Iterable<object>): Generator<string> {
  for (const row of rows) yield `${JSON.stringify(row)}\n`;
}

export async function renderLedger(folder: string, rowCount: number, format: Format): Promise<FinishedRun> {
  const data = path.join(folder, 'rows.jsonl');
  await pipeline(jsonLines(ledgerRows(rowCount)), fs.createWriteStream(data));
  const template = fileURLToPath(templateOf('ledger'));
  return runToEnd([...VIBE_ERP, 'render', template, '--data', data, '--out', path.join(folder, `ledger.${format}`)]);
}

/** The command, with the ledger's rows streamed from a file. */
export async function measureStream(folder: string): Promise<Figure[]> {
  const small = await renderLedger(folder, 100_000, 'pdf');
  const large = await renderLedger(folder, 1_000_000, 'pdf');
  const growth = large.ms / small.ms;
  return [
    { measure: 'stream: 100,000 ledger rows', ours: amount(small.ms / 1000, ' s') },
    {
      measure: 'stream: 1,000,000 ledger rows, against 100,000',
      ours: amount(large.ms / 1000, ' s'),
      ratio: amount(growth, '×'),
      floor: atMost(growth, 11, '×'),
    },
    { measure: 'stream: peak memory of 100,000 rows', ours: amount(small.peakMegabytes, ' MB') },
    {
      measure: 'stream: peak memory of 1,000,000 rows',
      ours: amount(large.peakMegabytes, ' MB'),
      floor: atMost(large.peakMegabytes, 256, ' MB'),
    },
  ];
}
