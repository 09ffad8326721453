import type { PluginContext } from '../../../../api/v1/index.js';
import { auditSeams } from './audit.js';
import { endpoints } from './endpoints.js';
import { entitySeams } from './entities.js';
import { eventSeams } from './events.js';
import { facades } from './facades.js';
import { files } from './files.js';
import { http } from './http.js';
import { jdbc } from './jdbc.js';
import { jobSeams } from './jobs.js';
import { logger } from './logger.js';
import { messageSeams } from './messages.js';
import { permissionCheck } from './permission-check.js';
import { reports } from './reports.js';
import { resources } from './resources.js';
import { secrets, settings } from './settings.js';
import { tools } from './tools.js';
import { transaction } from './transaction.js';
import { workflowSeams } from './workflow.js';

/** The guest's side of every seam. The host's sides are listed in `seams/all-seams.ts`. */
export function createContext(plugin: PluginContext['plugin']): PluginContext {
  return {
    plugin,
    endpoints,
    facades,
    files,
    http,
    jdbc,
    logger,
    permissionCheck,
    reports,
    resources,
    secrets,
    settings,
    tools,
    transaction,
    ...messageSeams,
    ...auditSeams,
    ...eventSeams,
    ...jobSeams,
    ...entitySeams,
    ...workflowSeams,
  };
}
