import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { ConflictError } from '../../api/v1/index.js';
import { Log } from '../logging/log.js';
import { Database } from '../persistence/database.js';
import { MetadataRegistry, USER, type Owned, type UserEntry } from './metadata-registry.js';
import type { Section } from './sections.js';

const POLL_MS = 2000;

const NEWER_ENTRIES = {
  name: 'metadata-newer-entries',
  text: `SELECT revision, (SELECT json_agg(stored ORDER BY position) FROM metadata__user_entry stored) AS entries
         FROM metadata__revision WHERE revision > $1`,
};

/**
 * Keeps the registry in step with what users have defined, on whichever server. Code that must not act on a stale
 * definition calls `refresh` or `listAll`; a poll serves readers that cannot wait, such as the OpenAPI document.
 */
@Injectable()
export class UserMetadata implements OnModuleInit, OnModuleDestroy {
  private revision = -1;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly database: Database,
    private readonly registry: MetadataRegistry,
    private readonly log: Log,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.refresh();
    this.timer = setTimeout(() => void this.poll(), POLL_MS).unref();
  }

  onModuleDestroy(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** Costs one look at a one-row table, unless something has changed. */
  async refresh(): Promise<void> {
    type Newer = { revision: number; entries: UserEntry[] | null };
    const [newer] = await this.database.query<Newer>(NEWER_ENTRIES, [this.revision]);
    if (!newer || newer.revision <= this.revision) return;
    this.revision = newer.revision;
    this.registry.replaceUserEntries(newer.entries ?? []);
  }

  /** The section's entries as of now, whoever declares them. */
  async listAll<Entry extends object>(section: Section<Entry>): Promise<Owned<Entry>[]> {
    await this.refresh();
    return this.registry.list(section);
  }

  async find<Entry extends object>(section: Section<Entry>, identity: string): Promise<Owned<Entry> | undefined> {
    await this.refresh();
    return this.registry.find(section, identity);
  }

  /**
   * Runs `edit` alone among all servers, with the registry up to date. The revision moves last, so that `edit` cannot
   * show other calls what may yet be rolled back; for the same reason, make it the transaction's last step.
   */
  change<Result>(edit: () => Promise<Result>): Promise<Result> {
    return this.database.transaction(async () => {
      await this.database.query('SELECT FROM metadata__revision FOR UPDATE');
      await this.refresh();
      const result = await edit();
      await this.database.query('UPDATE metadata__revision SET revision = revision + 1');
      this.database.afterCommit(() => this.refresh());
      return result;
    });
  }

  /** Adds or replaces an entry. Call it within `change`. */
  async store<Entry extends object>(section: Section<Entry>, entry: Entry): Promise<void> {
    const identity = section.identify(entry);
    const holder = this.registry.find(section, identity)?.owner ?? USER;
    if (holder !== USER) throw new ConflictError(`The ${section.noun} '${identity}' is already declared by ${holder}.`);
    await this.database.query(
      `INSERT INTO metadata__user_entry (section, identity, entry) VALUES ($1, $2, $3)
       ON CONFLICT (section, identity) DO UPDATE SET entry = excluded.entry`,
      [section.name, identity, JSON.stringify(entry)],
    );
  }

  /** Call it within `change`. */
  async erase(section: Section, identity: string): Promise<void> {
    await this.database.query('DELETE FROM metadata__user_entry WHERE section = $1 AND identity = $2', [
      section.name,
      identity,
    ]);
  }

  private async poll(): Promise<void> {
    await this.refresh().catch((error: unknown) => this.log.debug("Could not look for users' definitions", error));
    this.timer?.refresh();
  }
}
