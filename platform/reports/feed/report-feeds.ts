import { Injectable } from '@nestjs/common';
import { ApiError } from '../../../api/v1/index.js';
import { isWorthRetrying } from '../../persistence/database-errors.js';
import { Database } from '../../persistence/database.js';
import { SqlError } from '../../plugins/sql/sql-error.js';
import { OutsideSession } from '../../reporting/queries/outside-session.js';
import { ReportGate } from '../../reporting/queries/report-gate.js';
import type { SqlSession } from '../../reporting/queries/sql-scope.js';
import { WalledSession } from '../../reporting/queries/walled-session.js';
import { ReportingViews } from '../../reporting/views/reporting-views.js';
import { requirePermission } from '../../security/permission-check.js';
import { Settings } from '../../settings/settings.js';
import { RenderFailure } from '../render-failure.js';
import type { RenderRequest } from '../render-job.js';
import { ReportDataSources, type ReportDataSource } from '../report-data-sources.js';
import { qualifiedName, ReportPlugins, type ReportFunction, type ReportPlugin } from './report-plugins.js';

/** All that one run of a render may draw on, besides its input. */
export interface Feed {
  readonly plugin: ReportPlugin | undefined;
  readonly hasDatabase: boolean;
  /** Its queries need none of this server's connections. */
  readonly isOutside: boolean;
  readonly dataSources: ReadonlyMap<string, ReportDataSource['provide']>;
  readonly functions: ReadonlyMap<string, ReportFunction['call']>;
  holdsConnection(): boolean;
  declines(sql: string, hasOwnRows: boolean): Promise<string | undefined>;
  session(): SqlSession;
  /** Stops the session, if there is one. The next is a new one. */
  stop(): Promise<void>;
  /** Whether the caller should get this error as it is, and not as a fault of the report. */
  isForCaller(error: unknown): boolean;
}

export type FeedRequest = Pick<RenderRequest, 'access' | 'foreignQueries' | 'limits'>;

/** Decides what a report may read. */
@Injectable()
export class ReportFeeds {
  constructor(
    private readonly database: Database,
    private readonly gate: ReportGate,
    private readonly views: ReportingViews,
    private readonly sources: ReportDataSources,
    private readonly plugins: ReportPlugins,
    private readonly settings: Settings,
  ) {}

  /** @param plugin The plug-in whose report it is, if `request` does not name it. */
  open(request: FeedRequest, plugin = this.pluginOf(request)): Feed {
    const { access, foreignQueries, limits } = request;
    const scope = plugin?.tables ?? this.views.scope();
    const timeLimitMs = limits?.queryTimeMs ?? this.settings.queryTimeLimitMs;
    const connect = () =>
      access?.kind === 'outside'
        ? new OutsideSession(access.database, timeLimitMs)
        : new WalledSession(this.database, this.gate, scope, timeLimitMs);
    const sessions: SqlSession[] = [];
    return {
      plugin,
      hasDatabase: (plugin ?? access) !== undefined,
      isOutside: access?.kind === 'outside',
      dataSources: this.sources.availableTo(plugin),
      functions: plugin ? ownFunctions(plugin) : new Map(this.plugins.running.flatMap(guardedFunctions)),
      holdsConnection: () => this.database.holdsConnection,
      declines: async (sql, hasOwnRows) =>
        foreignQueries === 'skip' ? this.gate.declines(sql, { scope, hasOwnRows }) : undefined,
      session: () => (sessions[0] ??= connect()),
      stop: async () => sessions.pop()?.stop(),
      // A plug-in may read why its own code failed. For anyone else that is a fault of the server's, for the log.
      isForCaller: (error) =>
        error instanceof ApiError || isWorthRetrying(error) || !(error instanceof SqlError || (plugin && !access)),
    };
  }

  private pluginOf({ access }: FeedRequest): ReportPlugin | undefined {
    if (access?.kind !== 'plugin') return undefined;
    const plugin = this.plugins.running.find(({ id }) => id === access.pluginId);
    if (!plugin) throw new RenderFailure('fill', `the plug-in '${access.pluginId}' is not running`);
    return plugin;
  }
}

function ownFunctions(plugin: ReportPlugin): Feed['functions'] {
  const names = (name: string) => [name, qualifiedName(plugin, name)];
  return new Map([...plugin.functions].flatMap(([name, { call }]) => names(name).map((each) => [each, call] as const)));
}

function guardedFunctions(plugin: ReportPlugin): [string, ReportFunction['call']][] {
  return Array.from(plugin.functions, ([name, { permission, call }]) => [
    qualifiedName(plugin, name),
    (values) => {
      if (permission !== undefined) requirePermission(permission);
      return call(values);
    },
  ]);
}
