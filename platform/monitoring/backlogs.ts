/** A gauge that is read from the database, and so is the same on every server. */
export interface Backlog {
  readonly name: string;
  readonly help: string;
  readonly labelNames: readonly string[];
  /** Selects `value` and the labels. */
  readonly query: string;
}

export const BACKLOGS: readonly Backlog[] = [
  {
    name: 'vibe_erp_outbox_pending',
    help: 'Events that a subscription, or the relay to Kafka, has yet to take',
    labelNames: ['subscription'],
    query: `SELECT key AS subscription, count(position) AS value FROM events__subscription
            LEFT JOIN events__delivery ON subscription = key AND dead_at IS NULL GROUP BY key`,
  },
  {
    name: 'vibe_erp_outbox_lag_seconds',
    help: 'Age of the oldest event that any subscription has yet to take, dead letters aside',
    labelNames: [],
    query: `SELECT coalesce(max(extract(epoch FROM clock_timestamp() - occurred_at)), 0) AS value FROM events__outbox
            WHERE position = (SELECT min(position) FROM events__delivery WHERE dead_at IS NULL)`,
  },
  {
    name: 'vibe_erp_dead_letters',
    help: 'Deliveries that have used up their attempts',
    labelNames: [],
    query: 'SELECT count(*) AS value FROM events__delivery WHERE dead_at IS NOT NULL',
  },
  {
    name: 'vibe_erp_jobs',
    help: 'Job runs that have not ended',
    labelNames: ['state'],
    query: `SELECT lower(state) AS state, count(id) AS value FROM unnest(ARRAY['QUEUED', 'RUNNING']) AS state
            LEFT JOIN jobs__run ON status = state AND finished_at IS NULL GROUP BY state`,
  },
  {
    name: 'vibe_erp_job_lag_seconds',
    help: 'How long the oldest job that is due, and has not ended, has been due',
    labelNames: [],
    query: `SELECT coalesce(extract(epoch FROM now() - min(start_after)), 0) AS value
            FROM jobs__queue.job WHERE state < 'active' AND start_after < now()`,
  },
  {
    name: 'vibe_erp_workflow_incidents',
    help: 'Steps of workflows that have failed and wait for an operator',
    labelNames: [],
    query: `SELECT count(*) AS value FROM workflow__wait WHERE kind = 'incident'`,
  },
];
