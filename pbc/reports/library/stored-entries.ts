import { Injectable } from '@nestjs/common';
import { currentCall } from '../../../platform/context/call-context.js';
import { selectPage, type Page, type PageRequest } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import type { Access, LibraryFiles, Original, Version } from './entry.js';
import type { ReportVersion } from './library-shapes.js';

/** What the database holds of one path. */
export interface StoredEntry {
  readonly path: string;
  readonly roles: readonly string[] | null;
  readonly originalAccess: Access | null;
  readonly copy?: Version;
}

export interface NewVersion extends Omit<Version, 'number'> {
  readonly comment?: string;
}

type VersionRow = Omit<Version, 'files'> & { readonly files: Readonly<Record<string, string>> };
type EntryRow = Omit<StoredEntry, 'copy'> & (VersionRow | { readonly number: null });

const VERSION = 'number, definition, files, original_digest AS "originalDigest"';
const ENTRY_ID = '(SELECT id FROM reports__entry WHERE path = $1)';
const ENTRIES = `SELECT path, roles, original_access AS "originalAccess", ${VERSION}
  FROM reports__entry entry LEFT JOIN reports__version ON entry_id = entry.id AND number = current_version`;

/** Users' versions, which never change, and their files, each stored once however many versions hold it. */
@Injectable()
export class StoredEntries {
  constructor(private readonly database: Database) {}

  async list(): Promise<StoredEntry[]> {
    return (await this.database.query<EntryRow>(ENTRIES)).map(toEntry);
  }

  async find(path: string): Promise<StoredEntry | undefined> {
    const [row] = await this.database.query<EntryRow>(`${ENTRIES} WHERE path = $1`, [path]);
    return row && toEntry(row);
  }

  /** Holds the path until the commit, whether or not anything is stored there yet. */
  async lock(path: string): Promise<void> {
    await this.database.query('INSERT INTO reports__entry (path) VALUES ($1) ON CONFLICT DO NOTHING', [path]);
    await this.database.query('SELECT FROM reports__entry WHERE path = $1 FOR UPDATE', [path]);
  }

  async findVersion(path: string, number: number): Promise<Version | undefined> {
    const select = `SELECT ${VERSION} FROM reports__version WHERE entry_id = ${ENTRY_ID} AND number = $2`;
    const [row] = await this.database.query<VersionRow>(select, [path, number]);
    return row && toVersion(row);
  }

  listVersions(path: string, paging: PageRequest): Promise<Page<ReportVersion>> {
    const select = `
      SELECT number AS version, number IS NOT DISTINCT FROM current_version AS "isCurrent", comment,
        created_at AS "createdAt", created_by AS "createdBy"
      FROM reports__version JOIN reports__entry entry ON entry.id = entry_id WHERE path = $1 ORDER BY number DESC`;
    return selectPage<ReportVersion>(this.database, paging, select, [path]);
  }

  /** The path must be locked. */
  async addVersion(path: string, version: NewVersion, original: Original | undefined): Promise<void> {
    const { definition, files, originalDigest, comment } = version;
    await this.storeContents(files);
    const digests = Object.fromEntries([...files].map(([name, { sha256 }]) => [name, sha256]));
    const originalAccess = original && JSON.stringify({ roles: original.roles, permission: original.permission });
    const author = currentCall().principal.label;
    await this.database.query(
      `WITH added AS (
         INSERT INTO reports__version (entry_id, number, definition, files, original_digest, comment, created_by)
         SELECT ${ENTRY_ID}, coalesce(max(number), 0) + 1, $2, $3, $4, $5, $6
         FROM reports__version WHERE entry_id = ${ENTRY_ID} RETURNING number)
       UPDATE reports__entry SET current_version = number, original_access = coalesce($7, original_access)
       FROM added WHERE path = $1`,
      [path, JSON.stringify(definition), JSON.stringify(digests), originalDigest, comment, author, originalAccess],
    );
  }

  async dropCopy(path: string): Promise<void> {
    await this.database.query('UPDATE reports__entry SET current_version = NULL WHERE path = $1', [path]);
  }

  async setRoles(path: string, roles: readonly string[] | null): Promise<void> {
    await this.database.query('UPDATE reports__entry SET roles = $2 WHERE path = $1', [path, roles]);
  }

  /** Takes the versions, schedules and runs along. Both paths must be locked, and `to` must never have had a version. */
  async move(from: string, to: string): Promise<void> {
    await this.database.query('DELETE FROM reports__entry WHERE path = $1', [to]);
    for (const table of ['reports__entry', 'reports__schedule', 'reports__run']) {
      await this.database.query(`UPDATE ${table} SET path = $2 WHERE path = $1`, [from, to]);
    }
  }

  /** The bytes of each file, by name. */
  async read(files: LibraryFiles): Promise<Map<string, Uint8Array>> {
    const wanted = [...files.values()].filter(({ bytes }) => !bytes).map(({ sha256 }) => sha256);
    const select = 'SELECT sha256, bytes FROM reports__content WHERE sha256 = ANY($1)';
    const rows =
      wanted.length > 0 ? await this.database.query<{ sha256: string; bytes: Buffer }>(select, [wanted]) : [];
    const stored = new Map(rows.map(({ sha256, bytes }) => [sha256, bytes]));
    return new Map([...files].map(([name, { sha256, bytes }]) => [name, bytes ?? stored.get(sha256)!]));
  }

  private async storeContents(files: LibraryFiles): Promise<void> {
    // In one order, so that two uploads of the same files cannot deadlock.
    const given = [...files.values()].filter(({ bytes }) => bytes).sort((a, b) => a.sha256.localeCompare(b.sha256));
    for (const { sha256, bytes } of given) {
      await this.database.query('INSERT INTO reports__content VALUES ($1, $2) ON CONFLICT DO NOTHING', [sha256, bytes]);
    }
  }
}

function toEntry(row: EntryRow): StoredEntry {
  const { path, roles, originalAccess } = row;
  return { path, roles, originalAccess, copy: row.number === null ? undefined : toVersion(row) };
}

function toVersion({ number, definition, files, originalDigest }: VersionRow): Version {
  const byName = new Map(Object.entries(files).map(([name, sha256]) => [name, { sha256 }]));
  return { number, definition, originalDigest, files: byName };
}
