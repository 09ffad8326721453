import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import tar from 'tar-stream';
import { flushFolder } from '../../../platform/files/blobs/disk-blobs.js';
import { writeAtomically } from '../../cli/reports/files.js';
import { Checksum, entryOf, LAYOUT, type Entry } from './entry.js';

const OWNER_ONLY = 0o600;
const CHUNK_BYTES = 256 * 1024;

/** Writes a gzipped tar that ends with its checksum. `file` appears only when it is whole and on disk. */
export async function writeArchive(file: string, entries: AsyncIterable<Entry>): Promise<void> {
  // Renaming onto a device or a pipe would replace it.
  if (fs.existsSync(file) && !fs.statSync(file).isFile())
    throw new Error(`cannot write ${file}: it is not a plain file`);
  const gzip = createGzip({ level: constants.Z_BEST_SPEED, chunkSize: CHUNK_BYTES });
  async function* compressed(): AsyncIterable<Uint8Array> {
    // A failure reaches the reader through `gzip`.
    pipeline(packed(entries), gzip).catch(() => undefined);
    yield* gzip;
  }
  await writeAtomically(file, compressed(), { mode: OWNER_ONLY, flush: true });
  await flushFolder(path.dirname(file));
}

async function* packed(entries: AsyncIterable<Entry>): AsyncIterable<Uint8Array> {
  const pack = tar.pack();
  const add = ({ name, size, content }: Entry) =>
    pipeline(content, pack.entry({ name, size, mode: OWNER_ONLY }) as unknown as NodeJS.WritableStream);
  const addAll = async () => {
    const checksum = new Checksum();
    for await (const entry of entries) await add(checksum.watch(entry));
    await add(entryOf(LAYOUT.checksum, checksum.value));
    pack.finalize();
  };
  addAll().catch((error: Error) => pack.destroy(error));
  yield* pack as AsyncIterable<Uint8Array>;
}
