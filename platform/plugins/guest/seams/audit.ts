import type { AuditSeams } from '../../../../api/v1/index.js';

export const auditSeams = {} as AuditSeams;
