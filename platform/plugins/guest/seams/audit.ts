import type { AuditSeams } from '../../../../api/v1/index.js';
import { callHost } from '../host.js';

export const auditSeams: AuditSeams = {
  audit: { record: (change) => callHost('audit.record', change) },
};
