import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { ReportRenderer } from '../../reports/report-renderer.js';
import { queuedCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

const template = z.union([z.string(), z.instanceof(Uint8Array)], 'must be a path, JRXML text or a Uint8Array');
const optional = <Value>(schema: z.ZodType<Value>) => schema.nullish().transform((value) => value ?? undefined);
const record = z.custom<Record<string, unknown>>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'must be an object',
);
const rows = z.array(record);

const pdfRequest = z.object({ template, data: optional(record), rows: optional(rows) });

const renderInput = z.strictObject({
  parameters: optional(record),
  rows: optional(rows),
  datasets: optional(z.record(z.string(), rows)),
  dataFile: optional(z.string()),
  locale: optional(z.string()),
  timeZone: optional(z.string()),
  format: optional(z.string()),
});
const renderRequest = z.object({ template, input: optional(renderInput) });

@Injectable()
export class ReportsSeam implements Seam {
  constructor(private readonly renderer: ReportRenderer) {}

  open({ files }: SeamPlugin): HostCalls {
    const reports = this.renderer.forPackage(files);
    return {
      'reports.renderPdf': queuedCall(pdfRequest, (args) => reports.renderPdf(args.template, args.data, args.rows)),
      'reports.render': queuedCall(renderRequest, (args) => reports.render(args.template, args.input)),
    };
  }
}
