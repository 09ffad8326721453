interface OwnedRows {
  /** The key under which a purge counts them. Rows without one only go along with others. */
  readonly name?: string;
  /** Follows `FROM`. `$1` is the plug-in's id. */
  readonly from: string;
}

const OWNER = `'plugin:' || $1`;
const DEPLOYMENTS = `SELECT id FROM workflow__deployment WHERE owner = ${OWNER}`;
const DEFINITIONS = `SELECT id FROM workflow__definition WHERE deployment_id IN (${DEPLOYMENTS})`;

/** The names in one of its lists that no other plug-in has used, as one that took over from it would have. */
export function namesOfItsOwn(column: 'custom_fields' | 'job_handlers'): string {
  return `SELECT unnest(${column}) FROM plugins__installation WHERE plugin_id = $1
          EXCEPT SELECT unnest(${column}) FROM plugins__installation WHERE plugin_id <> $1`;
}

/** What a plug-in leaves in the platform's tables, in an order in which it can be deleted. */
export const OWNED_ROWS: readonly OwnedRows[] = [
  {
    name: 'waitingProcesses',
    from: `workflow__instance WHERE status = 'RUNNING' AND definition_id IN (${DEFINITIONS})`,
  },
  {
    name: 'endedProcesses',
    from: `workflow__instance WHERE status <> 'RUNNING' AND definition_id IN (${DEFINITIONS})`,
  },
  { from: `workflow__start WHERE definition_id IN (${DEFINITIONS})` },
  { name: 'processDefinitions', from: `workflow__definition WHERE deployment_id IN (${DEPLOYMENTS})` },
  { from: `workflow__deployment WHERE owner = ${OWNER}` },
  {
    name: 'queuedJobs',
    from: `jobs__run WHERE finished_at IS NULL AND handler_key IN (${namesOfItsOwn('job_handlers')})`,
  },
  {
    name: 'schedules',
    from: `jobs__schedule WHERE owner = ${OWNER} OR handler_key IN (${namesOfItsOwn('job_handlers')})`,
  },
  { from: `events__delivery WHERE starts_with(subscription, ${OWNER} || '/')` },
  { name: 'subscriptions', from: `events__subscription WHERE starts_with(key, ${OWNER} || '/')` },
  { name: 'settingsAndSecrets', from: 'plugins__setting WHERE plugin_id = $1' },
  { from: 'plugins__migration WHERE plugin_id = $1' },
  { from: 'plugins__schema WHERE plugin_id = $1' },
  // One that overrules a package on disk must stay, or that package would be installed afresh.
  { from: `plugins__installation WHERE plugin_id = $1 AND overruled = '{}'` },
];
