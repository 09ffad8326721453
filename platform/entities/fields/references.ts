import { Injectable } from '@nestjs/common';
import { isUUID } from 'class-validator';
import pg from 'pg';
import { message, type Message, type Registration } from '../../../api/v1/index.js';
import { MetadataRegistry, USER } from '../../metadata/metadata-registry.js';
import { ENTITIES } from '../../metadata/sections.js';
import { Database } from '../../persistence/database.js';

/** Whether one of an owner's tables has a row with this id. */
type RowFinder = (table: string, id: string) => Promise<boolean>;

/** The class of SQLSTATEs for a value that does not fit its column's type. */
const DATA_EXCEPTION = '22';

/** Tells whether the record that a reference names is there. */
@Injectable()
export class References {
  private readonly finders = new Set<{ readonly owner: string; readonly find: RowFinder }>();

  constructor(
    private readonly database: Database,
    private readonly registry: MetadataRegistry,
  ) {}

  /** A plug-in's tables are read with its own rights, whatever table its metadata names. */
  lookUpWith(owner: string, find: RowFinder): Registration {
    const finder = { owner, find };
    this.finders.add(finder);
    return { close: () => void this.finders.delete(finder) };
  }

  /** What is wrong with the reference, if anything. An entity that names no table is taken at its word. */
  async findProblem(entityName: string, id: string): Promise<Message | undefined> {
    const entity = this.registry.find(ENTITIES, entityName);
    if (!entity) return message('entities.reference.not-installed', { entity: entityName });
    const { owner, table } = entity;
    const exists = owner === USER ? this.hasCustomRecord(entityName, id) : !table || this.hasRow(owner, table, id);
    return (await exists) ? undefined : message('entities.reference.missing', { entity: entityName, id });
  }

  private async hasCustomRecord(entity: string, id: string): Promise<boolean> {
    const select = 'SELECT FROM entities__record WHERE entity = $1 AND id = $2';
    return isUUID(id, 'loose') && (await this.database.query(select, [entity, id])).length > 0;
  }

  private async hasRow(owner: string, table: string, id: string): Promise<boolean> {
    const find = [...this.finders].findLast((finder) => finder.owner === owner)?.find;
    if (!find && !owner.startsWith('core:')) return false;
    try {
      return await this.database.savepoint(() => (find ? find(table, id) : this.hasCoreRow(table, id)));
    } catch (error) {
      if (String((error as { code?: unknown }).code).startsWith(DATA_EXCEPTION)) return false;
      throw error;
    }
  }

  private async hasCoreRow(table: string, id: string): Promise<boolean> {
    return (await this.database.query(`SELECT FROM ${pg.escapeIdentifier(table)} WHERE id = $1`, [id])).length > 0;
  }
}
