const MEGABYTE = 1024 * 1024;
const MINUTE_MS = 60_000;

/** Makes a server print its memory. */
export const REPORT_MEMORY = { NODE_OPTIONS: `--expose-gc --import ${new URL('report-memory.js', import.meta.url)}` };

/** The median of each minute, in megabytes: the whole process, and the live objects and buffers of its main thread. */
export function memoryByMinute(output: string, startedAt: number, minutes: number) {
  const samples = [...output.matchAll(/^memory (\d+) (\d+) (\d+)$/gm)].map((match) => match.slice(1).map(Number));
  return Array.from({ length: minutes }, (_, minute) => {
    const within = samples.filter(([time]) => Math.floor((time! - startedAt) / MINUTE_MS) === minute);
    const median = (column: number) => {
      const sorted = within.map((sample) => sample[column]!).sort((left, right) => left - right);
      return Math.round(sorted[Math.floor(sorted.length / 2)]! / MEGABYTE);
    };
    return { resident: median(1), live: median(2) };
  });
}
