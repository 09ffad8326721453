import { Injectable } from '@nestjs/common';
import { selectPage, type Page, type PageRequest } from '../../http/index.js';
import { Database } from '../../persistence/database.js';
import type { Run } from '../run/run.js';
import { Runner } from '../runner.js';
import type {
  ActiveActivity,
  HistoryView,
  IncidentQuery,
  IncidentView,
  InstanceQuery,
  InstanceSummary,
  InstanceView,
} from './instance-shapes.js';
import { noSuchInstance } from './instance-store.js';

const SELECT_SUMMARY = `
  SELECT instance.id, instance.id AS "processInstanceId", definition_id AS "definitionId", key AS "processDefinitionKey",
    name AS "processName", version, business_key AS "businessKey", status, status <> 'RUNNING' AS ended,
    (SELECT count(*)::integer FROM workflow__wait WHERE instance_id = instance.id AND kind = 'incident') AS "incidentCount",
    starter #>> '{principal,label}' AS "startedBy", started_at AS "startedAt", ended_at AS "endedAt"
  FROM workflow__instance instance JOIN workflow__definition definition ON definition.id = instance.definition_id`;

/** What operators see of instances. */
@Injectable()
export class InstanceViews {
  constructor(
    private readonly database: Database,
    private readonly runner: Runner,
  ) {}

  list(
    { processDefinitionKey, businessKey, status }: InstanceQuery,
    paging: PageRequest,
  ): Promise<Page<InstanceSummary>> {
    return selectPage(
      this.database,
      paging,
      `${SELECT_SUMMARY}
       WHERE ($1::text IS NULL OR key = $1) AND ($2::text IS NULL OR business_key = $2) AND ($3::text IS NULL OR status = $3)
       ORDER BY started_at DESC, instance.id`,
      [processDefinitionKey, businessKey, status],
    );
  }

  async get(id: string): Promise<InstanceView> {
    const summary = await this.summary(id);
    const run = await this.runner.peek(id);
    return { ...summary, variables: run.variables.visibleTo(run.tokens.root), activeActivities: activitiesOf(run) };
  }

  async history(id: string, paging: PageRequest): Promise<Page<HistoryView>> {
    await this.summary(id);
    const page = await selectPage<{ entry: Omit<HistoryView, 'by'>; actor: string }>(
      this.database,
      paging,
      `SELECT entry, actor FROM workflow__history, json_array_elements(entries) WITH ORDINALITY AS listed (entry, place)
       WHERE instance_id = $1 ORDER BY position, place`,
      [id],
    );
    return page.map(({ entry, actor }) => ({ ...entry, by: actor }));
  }

  incidents({ processInstanceId }: IncidentQuery, paging: PageRequest): Promise<Page<IncidentView>> {
    return selectPage(
      this.database,
      paging,
      `SELECT wait.id, instance_id AS "processInstanceId", definition_id AS "definitionId", key AS "processDefinitionKey",
         activity_id AS "activityId", message, awaited_handlers AS "awaitedHandlers", created_at AS "createdAt"
       FROM workflow__wait wait JOIN workflow__definition definition ON definition.id = wait.definition_id
       WHERE kind = 'incident' AND ($1::uuid IS NULL OR instance_id = $1) ORDER BY created_at, wait.id`,
      [processInstanceId],
    );
  }

  private async summary(id: string): Promise<InstanceSummary> {
    const [summary] = await this.database.query<InstanceSummary>(`${SELECT_SUMMARY} WHERE instance.id = $1`, [id]);
    if (!summary) throw noSuchInstance(id);
    return summary;
  }
}

function activitiesOf(run: Run): ActiveActivity[] {
  return run.tokens.all().flatMap((token) => {
    const { role, definitionId, nodeId: activityId, wait } = token;
    if (!wait || wait.kind === 'turn' || role === 'process') return [];
    const { name, type } = run.nodeOf(token);
    const waitId = wait.kind === 'task' || wait.kind === 'incident' ? wait.id : undefined;
    const dueAt = 'dueAt' in wait && wait.dueAt !== undefined ? new Date(wait.dueAt) : undefined;
    const eventName = wait.kind === 'message' || wait.kind === 'signal' ? wait.name : undefined;
    return [{ definitionId, activityId, name, type, waitsFor: wait.kind, waitId, eventName, dueAt }];
  });
}
