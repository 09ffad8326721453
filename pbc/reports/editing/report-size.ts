import { message, PayloadTooLargeError } from '../../../api/v1/index.js';
import { isTemplate } from '../library/main-template.js';

const LIMITS = { files: 1000, templates: 100, megabytes: 64 };

export const MAX_REPORT_BYTES = LIMITS.megabytes * 1024 * 1024;

export function checkSize(files: ReadonlyMap<string, Uint8Array>): void {
  const size = [...files.values()].reduce((sum, { length }) => sum + length, 0);
  const templates = [...files.keys()].filter(isTemplate).length;
  if (files.size > LIMITS.files || templates > LIMITS.templates || size > MAX_REPORT_BYTES)
    throw new PayloadTooLargeError(message('reports.report.too-large', LIMITS));
}
