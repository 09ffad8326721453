import type { Faults } from '../faults.js';
import type { Format } from '../formats.js';
import type { Attachment } from '../print/attachment.js';
import type { Resources } from '../resources/resources.js';
import type { AppendedReport, ExportOptions } from './export-options.js';
import { loadAttachments } from './load-attachments.js';
import { PageRanges } from './page-ranges.js';
import { overridesOf, type Overrides } from './property-overrides.js';

/** The export options, checked and ready for use. */
export interface ExportPlan {
  readonly overrides: Overrides;
  readonly pages: PageRanges | undefined;
  readonly append: readonly AppendedReport[];
  readonly bookmark: string | undefined;
  readonly attachments: readonly Attachment[];
}

export async function readOptions(
  given: ExportOptions,
  format: Format,
  resources: Resources,
  faults: Faults,
): Promise<ExportPlan> {
  // Most renders have no options, and start sooner without the schema library.
  const hasAny = Object.values(given).some((option) => option != null);
  const options = hasAny ? (await import('./check-options.js')).checkOptions(given) : {};
  return {
    overrides: overridesOf(options, format, faults),
    pages: options.pages == null ? undefined : new PageRanges(String(options.pages)),
    append: options.append ?? [],
    bookmark: options.bookmark ?? undefined,
    attachments: format === 'pdf' ? await loadAttachments(options.pdf?.attachments ?? [], resources) : [],
  };
}
