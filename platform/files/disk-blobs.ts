import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, stat, unlink, writeFile, type FileHandle } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { ApiError } from '../../api/v1/index.js';

const BLOB_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

export class StorageFullError extends ApiError {
  override readonly name = 'StorageFullError';
  readonly status = 507;
}

/** Files' bytes on the local disk, each under a fresh random name, written once and never changed. */
export class DiskBlobs {
  constructor(private readonly root: string) {}

  /** Returns the new blob's id once its bytes would survive a power cut. On failure nothing is left. */
  async write(content: AsyncIterable<Uint8Array>): Promise<string> {
    const id = randomUUID();
    const file = this.pathOf(id);
    try {
      const handle = await createFile(file);
      try {
        await writeFile(handle, content);
        await Promise.all([handle.sync(), flushFolder(path.dirname(file))]);
      } finally {
        await handle.close();
      }
      return id;
    } catch (error) {
      await this.remove(id);
      if (!hasCode(error, 'ENOSPC', 'EDQUOT')) throw error;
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

  /** Every blob's id, in batches. */
  async *list(): AsyncIterable<string[]> {
    for (const entry of (await unlessMissing(readdir(this.root, { withFileTypes: true }))) ?? []) {
      if (!entry.isDirectory()) continue;
      const names = await readdir(path.join(this.root, entry.name));
      yield names.filter((name) => BLOB_ID.test(name));
    }
  }

  async writtenAt(id: string): Promise<Date | undefined> {
    return (await unlessMissing(stat(this.pathOf(id))))?.mtime;
  }

  private pathOf(id: string): string {
    return path.join(this.root, id.slice(0, 2), id);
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
async function flushFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}

async function unlessMissing<Result>(attempt: Promise<Result>): Promise<Result | undefined> {
  try {
    return await attempt;
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  }
}

function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? '');
}
