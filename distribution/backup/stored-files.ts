import { Readable } from 'node:stream';
import type { Blobs } from '../../platform/files/blobs/blobs.js';
import { blobsAt } from '../../platform/files/blobs/open-blobs.js';
import { verified } from '../../platform/files/checksum.js';
import type { Settings } from '../../platform/settings/settings.js';
import { bytesOf, LAYOUT, type Entry } from './archive/entry.js';
import { rowsOf, type Session } from './database/scope.js';

// A small file's time goes in waiting for the disk or the store, so several travel at once.
const AT_ONCE = 16;
const SMALL_BYTES = 1024 * 1024;

interface FileRow {
  readonly key: string;
  readonly blobId: string;
  readonly size: string;
  readonly sha256: string;
}

/** The bytes of every file in the snapshot, each checked against its checksum. */
export async function* fileEntries(snapshot: Session, settings: Settings): AsyncIterable<Entry> {
  const [store] = await rowsOf<{ id: string }>(snapshot, 'SELECT id FROM files__store');
  const blobs = await blobsAt(settings, store!.id);
  await snapshot.query(
    'DECLARE files NO SCROLL CURSOR FOR SELECT key, blob_id AS "blobId", size, sha256 FROM files__file',
  );
  const nextRows = () => rowsOf<FileRow>(snapshot, `FETCH ${AT_ONCE} FROM files`);
  for (let rows = await nextRows(); rows.length > 0; rows = await nextRows()) {
    yield* await Promise.all(rows.map((row) => entryFor(row, blobs)));
  }
}

async function entryFor(row: FileRow, blobs: Blobs): Promise<Entry> {
  const size = Number(row.size);
  const content = read(row, blobs);
  return { name: LAYOUT.files + row.blobId, size, content: size > SMALL_BYTES ? content : [await bytesOf(content)] };
}

async function* read(row: FileRow, blobs: Blobs): AsyncIterable<Uint8Array> {
  const content = await blobs.open(row.blobId);
  if (!content) {
    const remedy = "Run backup with the server's settings. If the bytes are lost, store the file again or delete it.";
    throw new Error(`The bytes of the file '${row.key}' are not in ${blobs.location}. ${remedy}`);
  }
  yield* verified(content, row);
}

export async function writeFiles(entries: AsyncIterable<Entry>, blobs: Blobs): Promise<void> {
  const small: { id: string; bytes: Buffer }[] = [];
  const writeSmall = async () => {
    const writes = small.splice(0).map(({ id, bytes }) => blobs.write(id, Readable.from([bytes])));
    // None may still be writing when a failure has them all removed.
    await Promise.allSettled(writes);
    await Promise.all(writes);
  };
  for await (const { name, size, content } of entries) {
    const id = name.slice(LAYOUT.files.length);
    if (size > SMALL_BYTES) await blobs.write(id, Readable.from(content, { objectMode: false }));
    else if (small.push({ id, bytes: await bytesOf(content) }) === AT_ONCE) await writeSmall();
  }
  await writeSmall();
}
