import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, stat, unlink, writeFile, type FileHandle } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { BLOB_ID, Blobs, type ListedBlob } from './blobs.js';
import { isDiskFull, StorageFullError } from './storage-errors.js';

export const ON_DISK = 'the data folder';

export class DiskBlobs extends Blobs {
  readonly location = ON_DISK;
  private readonly root: string;

  constructor(dataDir: string, storeId: string) {
    super();
    this.root = path.join(dataDir, 'files', storeId);
  }

  async write(id: string, content: AsyncIterable<Uint8Array>): Promise<void> {
    const file = this.pathOf(id);
    // Named like a blob of the same folder, so that the sweep removes what a killed process leaves.
    const draft = this.pathOf(id.slice(0, 2) + randomUUID().slice(2));
    try {
      await writeAndFlush(draft, content);
      await rename(draft, file);
      await flushFolder(path.dirname(file));
    } catch (error) {
      await unlessMissing(unlink(draft));
      if (!isDiskFull(error)) throw error;
      throw new StorageFullError("The file was not stored: the server's disk is full.", { cause: error });
    }
  }

  /** An opened blob stays readable even if it is removed meanwhile. */
  async open(id: string): Promise<Readable | undefined> {
    const handle = await unlessMissing(open(this.pathOf(id)));
    return handle?.createReadStream();
  }

  async remove(id: string): Promise<void> {
    await unlessMissing(unlink(this.pathOf(id)));
  }

  async *list(): AsyncIterable<ListedBlob[]> {
    for (const entry of (await unlessMissing(readdir(this.root, { withFileTypes: true }))) ?? []) {
      if (!entry.isDirectory()) continue;
      const ids = (await readdir(path.join(this.root, entry.name))).filter((name) => BLOB_ID.test(name));
      yield ids.map((id) => ({ id, writtenAt: async () => (await unlessMissing(stat(this.pathOf(id))))?.mtime }));
    }
  }

  private pathOf(id: string): string {
    if (!BLOB_ID.test(id)) throw new Error(`${JSON.stringify(id)} is not the id of a blob.`);
    return path.join(this.root, id.slice(0, 2), id);
  }
}

async function writeAndFlush(file: string, content: AsyncIterable<Uint8Array>): Promise<void> {
  const handle = await createFile(file);
  try {
    await writeFile(handle, content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

async function createFile(file: string): Promise<FileHandle> {
  const create = () => open(file, 'wx', 0o600);
  return (await unlessMissing(create())) ?? makeFolder(path.dirname(file)).then(create);
}

async function makeFolder(folder: string): Promise<void> {
  const firstMade = await mkdir(folder, { recursive: true, mode: 0o700 });
  for (let made = folder; firstMade && made.length >= firstMade.length; made = path.dirname(made)) {
    await flushFolder(path.dirname(made));
  }
}

/** A new name is durable only once its folder is flushed. Windows has no such call, and needs none. */
export async function flushFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}

async function unlessMissing<Result>(attempt: Promise<Result>): Promise<Result | undefined> {
  try {
    return await attempt;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
