import type { TaskHandler } from '../../api/v1/index.js';

/** Shows that the engine runs, and for whom. */
export const pingHandler: TaskHandler = {
  key: 'vibeerp.workflow.ping',
  permission: 'workflow.definition.deploy',
  execute: (_task, { principal, correlationId }) => ({
    pingedBy: principal.label,
    pingedAt: new Date().toISOString(),
    correlationId,
  }),
};
