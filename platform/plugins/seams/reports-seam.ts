import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import type { ExportOptions, Registration } from '../../../api/v1/index.js';
import { ReportPlugins, type ReportFunction } from '../../reports/feed/report-plugins.js';
import { ReportDataSources, type ReportDataSource } from '../../reports/report-data-sources.js';
import { ReportRenderer } from '../../reports/report-renderer.js';
import { queuedCall, validate, type HostCalls } from '../sandbox/host-call.js';
import { PluginDatabases } from '../sql/plugin-databases.js';
import type { GuestCallback, Seam, SeamPlugin } from './seam.js';

const template = z.union([z.string(), z.instanceof(Uint8Array)], 'must be a path, JRXML text or a Uint8Array');
const optional = <Value>(schema: z.ZodType<Value>) => schema.nullish().transform((value) => value ?? undefined);
const record = z.custom<Record<string, unknown>>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'must be an object',
);
const rows = z.array(record);

const pdfRequest = z.object({ template, data: optional(record), rows: optional(rows) });

const EXPORT_OPTIONS: Record<keyof ExportOptions, true> = {
  properties: true,
  pages: true,
  append: true,
  bookmark: true,
  metadata: true,
  pdf: true,
};

const renderInput = z.strictObject({
  parameters: optional(record),
  rows: optional(rows),
  datasets: optional(z.record(z.string(), rows)),
  dataFile: optional(z.string()),
  locale: optional(z.string()),
  timeZone: optional(z.string()),
  format: optional(z.string()),
  // The engine checks these itself, and names what is wrong.
  ...Object.fromEntries(Object.keys(EXPORT_OPTIONS).map((key) => [key, z.unknown().optional()])),
});
const renderRequest = z.object({ template, input: optional(renderInput) });

const permission = z.string().min(1).max(200);
const dataSource = z.object({
  key: z.string().regex(/^[\w.-]{1,200}$/, 'must be 1 to 200 letters, digits, dots, dashes or underscores'),
  permission,
});
const helper = z.object({
  name: z.string().regex(/^[A-Za-z_]\w{0,99}$/, 'must be a Java identifier'),
  permission: optional(permission),
});
const providedData = z.object({
  rows,
  parameters: optional(record),
  datasets: optional(z.record(z.string(), rows)),
  next: z.unknown().optional(),
});

@Injectable()
export class ReportsSeam implements Seam {
  constructor(
    private readonly renderer: ReportRenderer,
    private readonly plugins: ReportPlugins,
    private readonly sources: ReportDataSources,
    private readonly databases: PluginDatabases,
  ) {}

  async open(plugin: SeamPlugin): Promise<HostCalls> {
    const { manifest, files, isVisible, connections } = plugin;
    const functions = new Map<string, ReportFunction>();
    const tables = await this.databases.tablesOf(manifest.id);
    const owner = { id: manifest.id, isVisible, connections, enter: () => plugin.enter(), tables, functions };
    plugin.own(this.plugins.add(owner));
    const reports = this.renderer.forPackage(files, owner);
    return {
      'reports.renderPdf': queuedCall(pdfRequest, (args) => reports.renderPdf(args.template, args.data, args.rows)),
      'reports.render': queuedCall(renderRequest, (args) => reports.render(args.template, args.input)),
      'reports.registerDataSource': plugin.registrationCall(
        dataSource,
        ({ key, permission }, provide) =>
          this.sources.register({ key, permission, provide: paged(key, provide) }, owner),
        ({ key }) => `data source ${key}`,
      ),
      'reports.registerFunction': plugin.registrationCall(
        helper,
        ({ name, permission }, execute) =>
          addFunction(functions, name, { permission, call: (values) => execute(...values) }),
        ({ name }) => `report function ${name}`,
      ),
    };
  }
}

function addFunction(functions: Map<string, ReportFunction>, name: string, added: ReportFunction): Registration {
  if (functions.has(name)) throw new Error(`The function '${name}' is already registered.`);
  functions.set(name, added);
  return { close: () => void functions.delete(name) };
}

/** An iterator cannot leave the sandbox, so a long source is asked a page at a time. */
function paged(key: string, provide: GuestCallback): ReportDataSource['provide'] {
  return async (parameters, context) => {
    const ask = async (next?: unknown) =>
      validate(`The data source '${key}'`, providedData, await provide(parameters, { ...context, next }));
    const first = await ask();
    async function* allRows() {
      let page = first;
      yield* page.rows;
      while (page.next != null) {
        // Or a source that always says "more" would be asked for ever, with no row for the report's limits to count.
        if (page.rows.length === 0) throw new TypeError(`The data source '${key}': a page with \`next\` needs a row.`);
        page = await ask(page.next);
        yield* page.rows;
      }
    }
    return { parameters: first.parameters, datasets: first.datasets, rows: allRows() };
  };
}
