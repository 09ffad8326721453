import fs from 'node:fs';
import path from 'node:path';

export const LOOPBACK = '127.0.0.1';
export const DATABASE_NAME = 'vibe_erp';
export const SERVER_ROLE = 'vibe_erp';
export const SUPERUSER_ROLE = 'postgres';
export const PASSWORDS_FILE = 'passwords.json';
export const PID_FILE = 'postmaster.pid';

export type Role = typeof SERVER_ROLE | typeof SUPERUSER_ROLE;

/** The folder of the embedded PostgreSQL. It exists only once it is complete. */
export function clusterIn(dataDir: string): string {
  return path.join(dataDir, 'postgres');
}

export function connectionUrl(cluster: string, port: number, role: Role): string {
  const passwords = JSON.parse(fs.readFileSync(path.join(cluster, PASSWORDS_FILE), 'utf8')) as Record<Role, string>;
  return `postgres://${role}:${passwords[role]}@${LOOPBACK}:${port}/${DATABASE_NAME}?sslmode=disable`;
}

/** What the last PostgreSQL on this cluster wrote about itself; it may have been killed since. */
export function readPidFile(cluster: string): { pid: number; port: number; isReady: boolean } | undefined {
  try {
    const lines = fs.readFileSync(path.join(cluster, PID_FILE), 'utf8').split('\n');
    return { pid: Number(lines[0]), port: Number(lines[3]), isReady: lines[7]?.trim() === 'ready' };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** The address of the embedded PostgreSQL that another process runs on this data folder, if it is ready. */
export function findRunningPostgres(dataDir: string): string | undefined {
  const cluster = clusterIn(dataDir);
  const running = readPidFile(cluster);
  return running?.isReady ? connectionUrl(cluster, running.port, SERVER_ROLE) : undefined;
}
