import { amount, atLeast, atMost, type Figure } from '../figures.js';
import { renderLedger } from './stream.js';
import { compareWarm } from './warm.js';

/** The ledger as a workbook: warm beside JasperReports, and then streamed by the command. */
export async function measureXlsx(folder: string): Promise<Figure[]> {
  const { ours, jasper } = await compareWarm(folder, 'ledger', 'xlsx');
  const speed = jasper.medianMs / ours.medianMs;
  const small = await renderLedger(folder, 100_000, 'xlsx');
  const large = await renderLedger(folder, 1_000_000, 'xlsx');
  return [
    {
      measure: 'xlsx: 100,000 ledger rows, warm',
      ours: amount(ours.medianMs, ' ms'),
      jasper: amount(jasper.medianMs, ' ms'),
      ratio: amount(speed, '×'),
      floor: atLeast(speed, 2, '×'),
    },
    {
      measure: 'xlsx: file size',
      ours: amount(ours.bytes / 1024, ' KB'),
      jasper: amount(jasper.bytes / 1024, ' KB'),
      ratio: amount(ours.bytes / jasper.bytes, '×'),
    },
    { measure: 'xlsx: peak memory of 100,000 streamed rows', ours: amount(small.peakMegabytes, ' MB') },
    {
      measure: 'xlsx: peak memory of 1,000,000 streamed rows',
      ours: amount(large.peakMegabytes, ' MB'),
      floor: atMost(large.peakMegabytes, 256, ' MB'),
    },
  ];
}
