import { open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { rmSync, type WriteFileOptions } from 'node:fs';
import { constants } from 'node:os';
import { basename, dirname, join } from 'node:path';

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'there is no such file or folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
]);

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** For `.catch()`: rewords a file system's error as "cannot read the template x.jrxml: it is a folder". */
export function cannot(action: string, path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new Error(`cannot ${action} ${path}: ${CAUSES.get(error.code ?? '') ?? error.message}`, { cause: error });
  };
}

export function readNamedFile(what: string, path: string): Promise<Buffer> {
  return readFile(path).catch(cannot(`read ${what}`, path));
}

type WriteOptions = Pick<WriteFileOptions & object, 'mode' | 'flush'>;

/**
 * The file appears whole or not at all: a failed or interrupted render leaves an earlier one as it was. A device, a pipe
 * or a link is written to, since a rename would put a plain file in its place.
 */
export async function writeAtomically(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  options: WriteOptions = {},
): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing) return replaceFile(path, chunks, options);
  if (!existing.isFile()) return writeInPlace(path, chunks);
  return replaceFile(await realpath(path).catch(cannot('write', path)), chunks, options);
}

async function writeInPlace(path: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  const file = await open(path, 'w').catch(cannot('write', path));
  try {
    for await (const chunk of chunks) await file.writeFile(chunk).catch(cannot('write', path));
  } finally {
    await file.close();
  }
}

async function replaceFile(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  { mode, flush }: WriteOptions,
): Promise<void> {
  const draft = join(dirname(path), `.${basename(path).slice(0, 50)}.${process.pid}.part`);
  const stop = (signal: (typeof STOP_SIGNALS)[number]) => {
    rmSync(draft, { force: true });
    process.exit(128 + constants.signals[signal]);
  };
  const file = await open(draft, 'wx', mode).catch(cannot('write', path));
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    for await (const chunk of chunks) await file.writeFile(chunk).catch(cannot('write', path));
    if (flush) await file.sync().catch(cannot('write', path));
    await file.close();
    await rename(draft, path).catch(cannot('write', path));
  } finally {
    await file.close();
    await rm(draft, { force: true });
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}
