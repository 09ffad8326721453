import { Injectable, type OnModuleInit } from '@nestjs/common';
import { currentCall } from '../../context/call-context.js';
import { InstalledModules } from '../../module/erp-module.js';
import { Database } from '../../persistence/database.js';
import { hasPermission, requirePermission } from '../../security/permission-check.js';
import type { SqlScope } from '../queries/sql-scope.js';
import { publishViews, VIEW_SCHEMA } from './publish-views.js';
import { readViews, type ViewDefinition } from './read-views.js';
import { readerWall } from './reader-role.js';
import type { ReportingView } from './view-shapes.js';

/** The views through which users' reports read the business modules. */
@Injectable()
export class ReportingViews implements OnModuleInit {
  private views: ReadonlyMap<string, ViewDefinition> = new Map();
  private installation = '';

  constructor(
    private readonly database: Database,
    private readonly modules: InstalledModules,
  ) {}

  async onModuleInit(): Promise<void> {
    const views = readViews(this.modules.all);
    await publishViews(this.database, views);
    this.views = new Map(views.map((view) => [view.name, view]));
    const [own] = await this.database.query<{ id: string }>(`SELECT current_user || '@' || current_database() AS id`);
    this.installation = own!.id;
  }

  /** What the current call's permissions allow. */
  scope(): SqlScope {
    return {
      schema: VIEW_SCHEMA,
      contents: 'the reporting views, which GET /api/v1/reports/views lists',
      has: (name) => this.views.has(name),
      // Other databases have invoices and items too.
      claims: () => false,
      authorize: (name) => requirePermission(this.views.get(name)!.permission),
      openWall: () =>
        readerWall(
          this.database,
          this.installation,
          this.allowed().map(({ name }) => name),
        ),
    };
  }

  async list(): Promise<ReportingView[]> {
    const columns = await this.database.query<{ name: string; type: string }>(`
      SELECT relname || '.' || attname AS name, format_type(atttypid, atttypmod) AS type
      FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid WHERE relnamespace = '${VIEW_SCHEMA}'::regnamespace`);
    const types = new Map(columns.map(({ name, type }) => [name, type]));
    return this.allowed().map(({ name, module, permission, description, columns }) => ({
      name: `${VIEW_SCHEMA}.${name}`,
      module,
      permission,
      description,
      columns: columns.map((column) => ({ ...column, type: types.get(`${name}.${column.name}`) ?? '' })),
    }));
  }

  private allowed(): ViewDefinition[] {
    // Only the views that a query names count as permissions used.
    const call = { ...currentCall(), usedPermissions: undefined };
    return [...this.views.values()].filter(({ permission }) => hasPermission(permission, call));
  }
}
