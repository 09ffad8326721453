// Memory and processor time are read from /proc, the same way for Node.js, the JVM and PostgreSQL.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const MEMORY_POLL_MS = 20;
const CLOCK_TICK_MS = 10;

const inProject = (file: string) => fileURLToPath(new URL(`../../${file}`, import.meta.url));

export const VIBE_ERP = [process.execPath, inProject('distribution/bin/vibe-erp.js')];

/** The JVM itself, so that the script's own preparation is not timed against JasperReports. */
export function jasperCommand(): string[] {
  return execFileSync(inProject('bench/jasper/jasper'), ['command'], { encoding: 'utf8' }).trim().split('\n');
}

export interface FinishedRun {
  readonly output: string;
  readonly ms: number;
  readonly peakMegabytes: number;
}

export async function runToEnd([program, ...args]: readonly string[]): Promise<FinishedRun> {
  const start = performance.now();
  const child = spawn(program!, args);
  let peak = 0;
  const poll = setInterval(() => (peak = Math.max(peak, peakMegabytes(child.pid!))), MEMORY_POLL_MS);
  const [output, errors] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]).finally(
    () => clearInterval(poll),
  );
  if (child.exitCode !== 0) throw new Error(`${[program, ...args].join(' ')} failed:\n${errors}`);
  return { output, ms: performance.now() - start, peakMegabytes: peak };
}

/** Empty once the process has ended. */
function readProc(file: string): string {
  try {
    return fs.readFileSync(`/proc/${file}`, 'utf8');
  } catch {
    return '';
  }
}

/** The most that has ever been resident. */
export function peakMegabytes(pid: number): number {
  return Number(/VmHWM:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0) / 1024;
}

/** User and system time of `entry`, which is a process id or `PID/task/THREAD`. */
export function processorMs(entry: number | string): number {
  const [user = 0, system = 0] = readProc(`${entry}/stat`).replace(/.*\) /, '').split(' ').slice(11, 13).map(Number);
  return (user + system) * CLOCK_TICK_MS;
}

export function descendantsOf(pid: number): number[] {
  const children = readProc(`${pid}/task/${pid}/children`).split(' ').filter(Boolean).map(Number);
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}
