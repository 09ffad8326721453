import type { WorkflowSeams } from '../../../../api/v1/index.js';

export const workflowSeams = {} as WorkflowSeams;
