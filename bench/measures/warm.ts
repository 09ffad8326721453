import { fileURLToPath } from 'node:url';
import type { Format } from '../../platform/jrxml/index.js';
import { amount, atLeast, atMost, type Figure } from '../figures.js';
import { jasperCommand, runToEnd } from '../processes.js';
import { writeCase, type Workload } from '../workloads.js';

const WARM_RENDERS = [process.execPath, fileURLToPath(new URL('../warm-renders.js', import.meta.url))];
// Half of each is warm-up, of which the JVM needs more.
const OUR_SECONDS = 8;
const JASPER_SECONDS = 18;

interface Timing {
  readonly medianMs: number;
  readonly pages: number;
  readonly bytes: number;
}

async function time(command: readonly string[], caseFolder: string, seconds: number, format: Format) {
  const { output, peakMegabytes } = await runToEnd([...command, caseFolder, String(seconds), format]);
  return { ...(JSON.parse(output) as Timing), peakMegabytes };
}

/** Fill and export of a compiled template, one at a time, in a warm process of each engine. */
export async function compareWarm(folder: string, workload: Workload, format: Format) {
  const caseFolder = writeCase(folder, workload);
  const ours = await time(WARM_RENDERS, caseFolder, OUR_SECONDS, format);
  const jasper = await time([...jasperCommand(), 'bench'], caseFolder, JASPER_SECONDS, format);
  if (ours.pages !== jasper.pages) throw new Error(`${ours.pages} pages, where JasperReports has ${jasper.pages}`);
  return { ours, jasper };
}

export async function measureWarm(folder: string, workload: Workload): Promise<Figure[]> {
  const { ours, jasper } = await compareWarm(folder, workload, 'pdf');
  const speed = jasper.medianMs / ours.medianMs;
  const size = ours.bytes / jasper.bytes;
  return [
    {
      measure: `${workload} (${ours.pages.toLocaleString('en-US')} p.): warm render`,
      ours: amount(ours.medianMs, ' ms'),
      jasper: amount(jasper.medianMs, ' ms'),
      ratio: amount(speed, '×'),
      floor: atLeast(speed, 3, '×'),
    },
    {
      measure: `${workload}: PDF size`,
      ours: amount(ours.bytes / 1024, ' KB'),
      jasper: amount(jasper.bytes / 1024, ' KB'),
      ratio: amount(size, '×'),
      floor: atMost(size, 1.1, '×'),
    },
    {
      measure: `${workload}: peak memory`,
      ours: amount(ours.peakMegabytes, ' MB'),
      jasper: amount(jasper.peakMegabytes, ' MB'),
    },
  ];
}
