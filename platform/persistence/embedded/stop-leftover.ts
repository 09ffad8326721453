import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PID_FILE, readPidFile } from './cluster.js';

const WAIT_LIMIT_MS = 60_000;

/**
 * A setting for PostgreSQL's command line that tells which folder the process serves. A process id alone does not: it
 * may have been reused since, or have come along with a copy of another server's folder.
 */
export function clusterMark(cluster: string): string {
  const { dev, ino } = fs.statSync(cluster, { bigint: true });
  return `cluster_name=vibe-erp-${dev}-${ino}-db`;
}

/** Ends the PostgreSQL that a killed server left on this cluster. The caller must hold the data folder's lock. */
export async function stopLeftover(cluster: string): Promise<void> {
  const pid = readPidFile(cluster)?.pid;
  if (pid === undefined) return;
  const deadline = Date.now() + WAIT_LIMIT_MS;
  while (commandLineOf(pid).includes(clusterMark(cluster))) {
    if (Date.now() > deadline) throw new Error(`An earlier PostgreSQL (process ${pid}) on ${cluster} does not stop.`);
    askToStop(pid);
    await sleep(50);
  }
  fs.rmSync(path.join(cluster, PID_FILE), { force: true });
}

function askToStop(pid: number): void {
  try {
    process.kill(pid, 'SIGINT');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

function commandLineOf(pid: number): string {
  if (process.platform !== 'linux') {
    return spawnSync('ps', ['-ww', '-o', 'args=', '-p', String(pid)], { encoding: 'utf8' }).stdout;
  }
  try {
    return fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}
