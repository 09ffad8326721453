import path from 'node:path';
import { amount, atLeast, median, type Figure } from '../figures.js';
import { jasperCommand, runToEnd, VIBE_ERP } from '../processes.js';
import { writeCase } from '../workloads.js';

const RUNS = 5;

async function medianMs(command: readonly string[]): Promise<number> {
  const times = [];
  for (let run = 0; run < RUNS; run++) times.push((await runToEnd(command)).ms);
  return median(times);
}

/** From starting a process to its end, with the quote on disk. */
export async function measureCold(folder: string): Promise<Figure[]> {
  const quote = writeCase(folder, 'quote');
  const [template, input, out] = ['report.jrxml', 'input.json', 'quote.pdf'].map((file) => path.join(quote, file));
  const ours = await medianMs([...VIBE_ERP, 'render', template!, '--input', input!, '--out', out!]);
  const jasper = await medianMs([...jasperCommand(), 'render', quote, out!]);
  return [
    {
      measure: 'cold: quote in a new process',
      ours: amount(ours, ' ms'),
      jasper: amount(jasper, ' ms'),
      ratio: amount(jasper / ours, '×'),
      floor: atLeast(jasper / ours, 4, '×'),
    },
  ];
}
