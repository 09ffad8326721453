import { Injectable } from '@nestjs/common';
import { Database } from '../../persistence/database.js';
import type { SqlScope } from '../../reporting/queries/sql-scope.js';
import { Settings } from '../../settings/settings.js';
import type { PluginPackage } from '../package/load-package.js';
import { AllowedFunctions } from './allowed-functions.js';
import { migratePlugin } from './migrate-plugin.js';
import { schemaOf, wallFunctionOf } from './plugin-schema.js';
import { QueryGate } from './query-gate.js';
import { SchemaFence } from './schema-fence.js';
import { inOneRoundTrip, Wall, type StatementResult } from './wall.js';

export type RunStatement = (sql: string, params: Readonly<Record<string, unknown>>) => Promise<StatementResult>;

// Rewriting a large table takes longer than any query should.
const MIGRATION_TIME_FACTOR = 6;

/** Each plug-in's part of the database: every statement passes the gate, and then runs behind the wall. */
@Injectable()
export class PluginDatabases {
  readonly fence: SchemaFence;
  private functions: AllowedFunctions | undefined;

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {
    this.fence = new SchemaFence(database);
  }

  async migrate(pluginPackage: PluginPackage): Promise<string[]> {
    const timeLimitMs = this.settings.pluginTimeLimitMs * MIGRATION_TIME_FACTOR;
    return migratePlugin(pluginPackage, {
      database: this.database,
      fence: this.fence,
      functions: await this.loadFunctions(),
      timeLimitMs,
    });
  }

  /** For a plug-in that has been migrated. */
  async open(pluginId: string): Promise<RunStatement> {
    const schema = schemaOf(pluginId);
    const gate = new QueryGate(schema, await this.loadFunctions());
    const wall = new Wall(this.database, schema, this.settings.pluginTimeLimitMs);
    const fenced = await this.fence.around(pluginId);
    return async (sql, params) => {
      const statement = await gate.admit(sql, params);
      return fenced((first) => wall.run(statement, first));
    };
  }

  /** What the queries of a migrated plug-in's reports may read. */
  async tablesOf(pluginId: string): Promise<SqlScope> {
    const schema = schemaOf(pluginId);
    const tables = await this.database.query<{ name: string }>(
      `SELECT relname AS name FROM pg_class WHERE relnamespace = $1::regnamespace AND relkind IN ('r', 'p', 'v', 'm')`,
      [schema],
    );
    const names = new Set(tables.map(({ name }) => name));
    const fenced = await this.fence.around(pluginId);
    return {
      schema,
      contents: "the plug-in's tables",
      has: (name) => names.has(name),
      claims: (name) => names.has(name),
      authorize: () => undefined,
      openWall: async () => {
        await fenced((first) => inOneRoundTrip(this.database, this.settings.pluginTimeLimitMs, [], first));
        return wallFunctionOf(schema);
      },
    };
  }

  private async loadFunctions(): Promise<AllowedFunctions> {
    return (this.functions ??= await AllowedFunctions.load(this.database));
  }
}
