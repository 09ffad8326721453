import { Injectable, type OnModuleInit } from '@nestjs/common';
import pg from 'pg';
import { MetadataRegistry } from '../metadata/metadata-registry.js';
import { ENTITIES, type EntityEntry } from '../metadata/sections.js';
import { Database } from '../persistence/database.js';
import { secretPatternOf } from './secret-pattern.js';

const TRIGGER = 'audit';
/** They change with every write, and the entry tells the same. */
const BOOKKEEPING_COLUMNS = new Set(['id', 'version', 'created_at', 'created_by', 'updated_at', 'updated_by']);

/** What a table's trigger is told. */
interface TriggerPlan {
  readonly entity: string;
  readonly part?: string;
  readonly idColumn: string;
  readonly secretPattern: string;
  /** Each column with its field's name and its `Treatment`, as the text of a PostgreSQL array. */
  readonly fields: string;
  /** The columns that stay out of the trail, as the text of a PostgreSQL array. */
  readonly omitted: string;
}

/** A decimal is kept as text, which a JSON reader would otherwise round to a float. `ext` holds the custom fields. */
type Treatment = 'plain' | 'decimal' | 'secret' | 'custom';

interface Column {
  readonly name: string;
  readonly isDecimal: boolean;
  readonly isGenerated: boolean;
}

interface Table {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly primaryKey: string | null;
  /** The plan of the trigger that it has now. */
  readonly installed: string | null;
}

const TABLES = `
  SELECT relname AS name,
    (SELECT json_agg(json_build_object('name', attname, 'isDecimal', atttypid = 'numeric'::regtype,
                                       'isGenerated', attgenerated <> '') ORDER BY attnum)
     FROM pg_attribute WHERE attrelid = class.oid AND attnum > 0 AND NOT attisdropped) AS columns,
    (SELECT attname FROM pg_index JOIN pg_attribute ON attrelid = indrelid AND attnum = indkey[0]
     WHERE indrelid = class.oid AND indisprimary) AS "primaryKey",
    (SELECT convert_from(rtrim(tgargs, '\\x00'), 'UTF8') FROM pg_trigger
     WHERE tgrelid = class.oid AND tgname = '${TRIGGER}') AS installed
  FROM pg_class class WHERE relnamespace = current_schema()::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition`;

/**
 * Puts a trigger on each table that the core's metadata names. So no write can forget the trail, whether it is made
 * by a repository, a bulk statement or a person at a SQL prompt.
 */
@Injectable()
export class AuditTriggers implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly registry: MetadataRegistry,
  ) {}

  onModuleInit(): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.query(`SELECT pg_advisory_xact_lock(hashtextextended('audit__triggers', 0))`);
      const tables = await this.database.query<Table>(TABLES);
      const audited = this.registry
        .list(ENTITIES)
        .filter(({ owner, audit }) => owner.startsWith('core:') && audit !== false);
      const plans = new Map(audited.flatMap((entity) => plansFor(entity, tables)));
      for (const table of tables) await this.install(table, plans.get(table.name));
    });
  }

  // Only where the plan has changed, because making a trigger stops other servers' writes to its table.
  private async install({ name, installed }: Table, plan: TriggerPlan | undefined): Promise<void> {
    const wanted = plan ? JSON.stringify(plan) : null;
    if (wanted === installed) return;
    const table = pg.escapeIdentifier(name);
    await this.database.query(
      wanted === null
        ? `DROP TRIGGER ${TRIGGER} ON ${table}`
        : `CREATE OR REPLACE TRIGGER ${TRIGGER} AFTER INSERT OR UPDATE OR DELETE ON ${table}
           FOR EACH ROW EXECUTE FUNCTION audit__record_change(${pg.escapeLiteral(wanted)})`,
    );
  }
}

function plansFor(entity: EntityEntry, tables: readonly Table[]): [table: string, TriggerPlan][] {
  const planFor = (name: string, part?: NonNullable<EntityEntry['parts']>[number]): [string, TriggerPlan] => {
    const { columns = [], primaryKey } = tables.find((table) => table.name === name) ?? {};
    const idColumn = part?.parent ?? primaryKey;
    if (!idColumn || !columns.some((column) => column.name === idColumn)) {
      throw new Error(`The entity ${entity.name} needs a table ${name} with ${part?.parent ?? 'a primary key'}.`);
    }
    const leftOut = columns.filter(
      (column) => column.isGenerated || BOOKKEEPING_COLUMNS.has(column.name) || part?.derived?.includes(column.name),
    );
    const omitted = arrayText(leftOut.map((column) => JSON.stringify(column.name)));
    const secretPattern = secretPatternOf(entity);
    const kept = columns.filter((column) => !leftOut.includes(column));
    const fields = arrayText(kept.map((column) => describeField(column, new RegExp(secretPattern, 'i'))));
    return [name, { entity: entity.name, part: part?.name, idColumn, secretPattern, fields, omitted }];
  };
  const { table, parts = [] } = entity;
  return table ? [planFor(table), ...parts.map((part) => planFor(part.table, part))] : [];
}

function describeField(column: Column, secret: RegExp): string {
  const texts = [column.name, camelCase(column.name), treatmentOf(column, secret)];
  return arrayText(texts.map((text) => JSON.stringify(text)));
}

function treatmentOf({ name, isDecimal }: Column, secret: RegExp): Treatment {
  if (name === 'ext') return 'custom';
  if (secret.test(camelCase(name))) return 'secret';
  return isDecimal ? 'decimal' : 'plain';
}

function arrayText(elements: readonly string[]): string {
  return `{${elements.join(',')}}`;
}

function camelCase(column: string): string {
  return column.replace(/_(.)/g, (_match, letter: string) => letter.toUpperCase());
}
