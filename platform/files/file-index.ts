import { Injectable } from '@nestjs/common';
import type { StoredFile } from '../../api/v1/index.js';
import { Database } from '../persistence/database.js';
import { Blobs } from './blobs/blobs.js';
import { StorageUnavailableError } from './blobs/storage-errors.js';
import { AFTER_ANY_KEY } from './file-key.js';

export interface IndexedFile {
  readonly file: StoredFile;
  readonly blobId: string;
}

interface FileRow {
  key: string;
  content_type: string;
  size: string;
  sha256: string;
  blob_id: string;
  replaced_blob_id: string | null;
  updated_at: Date;
}

const COLUMNS = 'key, content_type, size, sha256, blob_id, replaced_blob_id, updated_at';

/** The table that says which keys exist and which blob holds each. A blob that it does not name is invisible. */
@Injectable()
export class FileIndex {
  constructor(
    private readonly database: Database,
    private readonly blobs: Blobs,
  ) {}

  async point(
    { key, contentType, size, sha256 }: Omit<StoredFile, 'updatedAt'>,
    blobId: string,
    author: string,
  ): Promise<{ file: StoredFile; replacedBlobId: string | null }> {
    const [row] = await this.database.query<FileRow>(
      {
        name: 'files.point',
        text: `INSERT INTO files__file AS stored (key, content_type, size, sha256, blob_id, updated_by)
               SELECT $1::text, $2::text, $3::bigint, $4::text, $5::uuid, $6::text FROM files__store WHERE location = $7
               ON CONFLICT (key) DO UPDATE SET content_type = $2, size = $3, sha256 = $4, blob_id = $5, updated_by = $6,
                 replaced_blob_id = stored.blob_id, updated_at = now()
               RETURNING ${COLUMNS}`,
      },
      [key, contentType, size, sha256, blobId, author, this.blobs.location],
    );
    if (!row) {
      const cause = `The files are no longer kept in ${this.blobs.location}. Restart this server with the others' settings.`;
      throw new StorageUnavailableError(new Error(cause));
    }
    return { file: describe(row), replacedBlobId: row.replaced_blob_id };
  }

  async find(key: string): Promise<IndexedFile | undefined> {
    const [row] = await this.database.query<FileRow>(`SELECT ${COLUMNS} FROM files__file WHERE key = $1`, [key]);
    return row && { file: describe(row), blobId: row.blob_id };
  }

  async list(prefix: string, { after = '', limit = 0, offset = 0 }): Promise<StoredFile[]> {
    const rows = await this.database.query<FileRow>(
      `SELECT ${COLUMNS} FROM files__file WHERE key >= $1 AND key < $2 AND key > $3 ORDER BY key LIMIT $4 OFFSET $5`,
      [prefix, prefix + AFTER_ANY_KEY, after, limit, offset],
    );
    return rows.map(describe);
  }

  async count(prefix: string): Promise<number> {
    const [row] = await this.database.query<{ count: string }>(
      'SELECT count(*) FROM files__file WHERE key >= $1 AND key < $2',
      [prefix, prefix + AFTER_ANY_KEY],
    );
    return Number(row!.count);
  }

  /** Returns the blob that the key pointed at. */
  async remove(key: string): Promise<string | undefined> {
    const [row] = await this.database.query<FileRow>('DELETE FROM files__file WHERE key = $1 RETURNING blob_id', [key]);
    return row?.blob_id;
  }

  async unreferenced(blobIds: readonly string[]): Promise<string[]> {
    const rows = await this.database.query<{ id: string }>(
      'SELECT id FROM unnest($1::uuid[]) AS id WHERE NOT EXISTS (SELECT FROM files__file WHERE blob_id = id)',
      [blobIds],
    );
    return rows.map(({ id }) => id);
  }
}

function describe(row: FileRow): StoredFile {
  return {
    key: row.key,
    size: Number(row.size),
    contentType: row.content_type,
    sha256: row.sha256,
    updatedAt: row.updated_at.toISOString(),
  };
}
