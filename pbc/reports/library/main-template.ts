import { message } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { ReportError } from '../../../platform/jrxml/faults.js';
import { pickMain } from '../../../platform/jrxml/resources/zip.js';

export const isTemplate = (name: string) => /\.jrxml$/i.test(name);

/** By the rules for a zip: the template that is no other's subreport, or else the one named like the report. */
export function findMainTemplate(files: ReadonlyMap<string, Uint8Array>, reportName: string): string {
  try {
    return pickMain(files, `${reportName}.zip`);
  } catch (error) {
    if (!(error instanceof ReportError)) throw error;
    const templates = [...files.keys()].filter(isTemplate).slice(0, 20);
    const problem = message('reports.template.unclear', { count: templates.length, templates });
    throw invalidFields([{ field: 'template', message: problem }]);
  }
}
