import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export class DataFolderInUseError extends Error {}

export type Unlock = () => void;

/** A socket's path has room for about 100 bytes, and its name takes up to 20. */
const LONGEST_FOLDER_PATH = 80;
const NOBODY_LISTENS = new Set(['ECONNREFUSED', 'ENOENT', 'ENOTSOCK']);

/**
 * Creates the data folder if need be, and makes this process its only user, waiting up to `patienceMs` for another
 * to let go. The lock is a listening socket, so that the system frees it however the process ends.
 */
export async function lockDataFolder(dataDir: string, patienceMs: number): Promise<Unlock> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    const outcome = await tryToLock(path.join(dataDir, 'locks')).catch((cause: Error) => {
      throw new Error(`Cannot use the data folder ${dataDir} (VIBE_ERP_DATA_DIR): ${cause.message}.`, { cause });
    });
    if ('unlock' in outcome) return outcome.unlock;
    if (Date.now() >= deadline) {
      throw new DataFolderInUseError(
        `The data folder ${dataDir} is in use by another vibe-erp (process ${outcome.holder}). Stop it, or set VIBE_ERP_DATA_DIR.`,
      );
    }
    await sleep(20 + Math.random() * 100);
  }
}

// Each contender first shows itself and then looks for others, so two of them can never both find no one.
async function tryToLock(folder: string): Promise<{ unlock: Unlock } | { holder: number }> {
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const name = `${process.pid}-${randomBytes(4).toString('hex')}`;
  const server = net.createServer((connection) => connection.destroy()).unref();
  const unlock = () => {
    server.close();
    fs.rmSync(path.join(folder, name), { force: true });
  };
  const rival = await viaShortPath(folder, async (shortPath) => {
    await once(server.listen({ path: path.join(shortPath, name), writableAll: true }), 'listening');
    return findRival(shortPath, name);
  });
  if (rival === undefined) return { unlock };
  unlock();
  return { holder: Number.parseInt(rival) };
}

async function findRival(folder: string, ownName: string): Promise<string | undefined> {
  for (const name of fs.readdirSync(folder).filter((name) => name !== ownName)) {
    if (await isListening(path.join(folder, name))) return name;
    fs.rmSync(path.join(folder, name), { force: true });
  }
  return undefined;
}

function isListening(socket: string): Promise<boolean> {
  return new Promise((resolve) => {
    const connection = net.connect(socket, () => {
      connection.destroy();
      resolve(true);
    });
    connection.on('error', ({ code = '' }: NodeJS.ErrnoException) => resolve(!NOBODY_LISTENS.has(code)));
  });
}

async function viaShortPath<Result>(folder: string, work: (shortPath: string) => Promise<Result>): Promise<Result> {
  if (Buffer.byteLength(folder) <= LONGEST_FOLDER_PATH) return work(folder);
  const link = path.join(os.tmpdir().length < 60 ? os.tmpdir() : '/tmp', `vibe-erp-${randomBytes(5).toString('hex')}`);
  fs.symlinkSync(folder, link);
  try {
    return await work(link);
  } finally {
    fs.unlinkSync(link);
  }
}
