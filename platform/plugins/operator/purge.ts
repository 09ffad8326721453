import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import pg from 'pg';
import { ConflictError } from '../../../api/v1/index.js';
import { FileStore } from '../../files/file-store.js';
import { USER } from '../../metadata/metadata-registry.js';
import { CUSTOM_FIELDS, ENTITIES } from '../../metadata/sections.js';
import { UserMetadata } from '../../metadata/user-metadata.js';
import { Database } from '../../persistence/database.js';
import { wallsOf } from '../sql/plugin-schema.js';
import { namesOfItsOwn, OWNED_ROWS } from './owned-rows.js';

export interface PurgePlan {
  readonly tables: readonly { readonly name: string; readonly rows: number }[];
  readonly files: number;
  readonly customFields: readonly { readonly entity: string; readonly key: string; readonly records: number }[];
  readonly others: Readonly<Record<string, number>>;
  /** Stands for all of the above, so that a purge deletes only what the operator has seen. */
  readonly confirmation: string;
}

interface StoredField {
  readonly entity: string;
  readonly key: string;
  readonly table: string;
  /** Finds the records that have a value. `$1` is the key. */
  readonly condition: string;
}

const prefixOf = (pluginId: string) => `plugin-${pluginId}/`;

/** Finds and deletes what a plug-in has left behind. */
@Injectable()
export class Purge {
  constructor(
    private readonly database: Database,
    private readonly files: FileStore,
    private readonly metadata: UserMetadata,
  ) {}

  async plan(id: string): Promise<PurgePlan> {
    const tables = [];
    for (const { name, qualified } of await this.tablesOf(id)) tables.push({ name, rows: await this.count(qualified) });
    const customFields = [];
    for (const { entity, key, table, condition } of await this.storedFieldsOf(id)) {
      customFields.push({ entity, key, records: await this.count(`${table} WHERE ${condition}`, key) });
    }
    const others: Record<string, number> = {};
    for (const { name, from } of OWNED_ROWS) if (name) others[name] = await this.count(from, id);

    const plan = { tables, files: await this.files.count(prefixOf(id)), customFields, others };
    return {
      ...plan,
      confirmation: createHash('sha256')
        .update(JSON.stringify([id, plan]))
        .digest('hex')
        .slice(0, 16),
    };
  }

  /** In the ambient transaction. */
  async run(id: string, confirmation: string): Promise<PurgePlan> {
    const plan = await this.plan(id);
    if (plan.confirmation !== confirmation) {
      throw new ConflictError(
        `The confirmation is not that of what would be deleted now. Get plugins/_admin/${id}/purge again.`,
      );
    }
    for (const { key, table, condition } of await this.storedFieldsOf(id)) {
      await this.database.query(`UPDATE ${table} SET ext = ext - $1::text WHERE ${condition}`, [key]);
    }
    await this.deleteFiles(id);
    await this.dropSchema(id);
    for (const { from } of OWNED_ROWS) await this.database.query(`DELETE FROM ${from}`, [id]);
    const forget = `UPDATE plugins__installation SET custom_fields = '{}', job_handlers = '{}' WHERE plugin_id = $1`;
    await this.database.query(forget, [id]);
    return plan;
  }

  private tablesOf(id: string) {
    return this.database.query<{ name: string; qualified: string }>(
      `SELECT tablename AS name, format('%I.%I', schemaname, tablename) AS qualified
       FROM pg_tables JOIN plugins__schema ON schema_name = schemaname WHERE plugin_id = $1 ORDER BY 1`,
      [id],
    );
  }

  /** Those on the core's and on users' entities. A field that someone else now declares is theirs. */
  private async storedFieldsOf(id: string): Promise<StoredField[]> {
    const select = `${namesOfItsOwn('custom_fields')} ORDER BY 1`;
    const fields: StoredField[] = [];
    for (const { unnest: identity } of await this.database.query<{ unnest: string }>(select, [id])) {
      const declarer = (await this.metadata.find(CUSTOM_FIELDS, identity))?.owner;
      if (declarer && declarer !== `plugin:${id}`) continue;
      const [entity = '', key = ''] = identity.split(/\.(.*)/);
      const { owner, table } = (await this.metadata.find(ENTITIES, entity)) ?? {};
      if (owner === USER) {
        const condition = `ext ? $1 AND entity = ${pg.escapeLiteral(entity)}`;
        fields.push({ entity, key, table: 'entities__record', condition });
      } else if (owner?.startsWith('core:') && table && (await this.hasExt(table))) {
        fields.push({ entity, key, table: pg.escapeIdentifier(table), condition: 'ext ? $1' });
      }
    }
    return fields;
  }

  private async hasExt(table: string): Promise<boolean> {
    return (await this.count(`pg_attribute WHERE attrelid = to_regclass($1) AND attname = 'ext'`, table)) > 0;
  }

  private async deleteFiles(id: string): Promise<void> {
    const nextPage = () => this.files.list(prefixOf(id));
    for (let page = await nextPage(); page.length > 0; page = await nextPage()) {
      for (const { key } of page) await this.files.delete(key);
    }
  }

  private async dropSchema(id: string): Promise<void> {
    const select = 'SELECT schema_name AS schema, role_name AS role FROM plugins__schema WHERE plugin_id = $1';
    for (const { schema, role } of await this.database.query<{ schema: string; role: string }>(select, [id])) {
      await this.database.execute(`
        DROP SCHEMA IF EXISTS ${schema} CASCADE;
        DROP FUNCTION IF EXISTS ${wallsOf(schema).join(', ')};
        DROP ROLE IF EXISTS ${role}`);
    }
  }

  private async count(from: string, ...params: string[]): Promise<number> {
    return Number((await this.database.query<{ count: string }>(`SELECT count(*) FROM ${from}`, params))[0]?.count);
  }
}
