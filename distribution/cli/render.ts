import { basename, dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { compile, FolderResources, FORMAT_NAMES, type Limits, type Report } from '../../platform/jrxml/index.js';
import { UsageError } from './command.js';
import { withDatabase } from './reports/database.js';
import { readExportFlags, readFormat } from './reports/export-flags.js';
import { readNamedFile, writeAtomically } from './reports/files.js';
import { readRenderInput, splitAssignment, type TemplateFile } from './reports/render-input.js';
import { RenderLog } from './reports/terminal.js';

export const usage = `Usage: vibe-erp render TEMPLATE... [--input FILE] [--data FILE] [--param NAME=VALUE]... --out FILE

Renders a JRXML template, or a zip of one. Images, subreports, styles, bundles and fonts are found beside it.
Several templates go into one file, with one --input for all or one for each.

  --input FILE           JSON with any of: parameters, rows, datasets, dataFile, locale, timeZone,
                         properties, pages, append, bookmark, metadata, pdf
  --data FILE            JSON, JSON Lines, CSV, XLSX or XML: feeds the template's query, or else is the rows
  --database URL         A PostgreSQL URL for the template's SQL, which runs read-only
  --param NAME=VALUE     A parameter; lists and maps are written as JSON
  --locale TAG           Such as de-DE (default en-US)
  --time-zone ID         Such as Europe/Berlin (default UTC)
  --limit NAME=VALUE     Changes a limit, such as pages=500000
  --out FILE             The document; its extension gives the format
  --format NAME          Over the extension: ${FORMAT_NAMES.join(', ')}
  --pages RANGES         The pages to keep, such as 1-3,7,10-
  --property NAME=VALUE  Over the template's net.sf.jasperreports.export.NAME, such as text.page.width=80
  --user-password TEXT   Encrypts the PDF, which this password opens
  --owner-password TEXT  Encrypts the PDF, which this password opens with every permission
  --pdfa                 Writes PDF/A-3b
  --attach FILE          Puts a file inside the PDF`;

const OPTIONS = {
  input: { type: 'string', multiple: true },
  data: { type: 'string' },
  database: { type: 'string' },
  param: { type: 'string', multiple: true },
  locale: { type: 'string' },
  'time-zone': { type: 'string' },
  limit: { type: 'string', multiple: true },
  format: { type: 'string' },
  pages: { type: 'string' },
  property: { type: 'string', multiple: true },
  'user-password': { type: 'string' },
  'owner-password': { type: 'string' },
  pdfa: { type: 'boolean' },
  attach: { type: 'string', multiple: true },
  out: { type: 'string' },
} as const;

function readLimits(assignments: string[] = []): Partial<Limits> {
  const entries = assignments.map((assignment) => splitAssignment('--limit', assignment));
  return Object.fromEntries(entries.map(([name, value]) => [name, Number(value)]));
}

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: templates } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { out } = flags;
  if (templates.length === 0) throw new UsageError('render needs a template; see vibe-erp render --help');
  if (!out) throw new UsageError('render needs --out FILE, such as --out report.pdf');
  const format = readFormat(flags.format, out);

  const reports = await compileAll(templates, readLimits(flags.limit));
  const log = new RenderLog();
  const input = await readRenderInput(flags, reports, (message) => log.warn(message));
  const options = { ...input, ...(await readExportFlags(flags, input)), format };
  // If a collection comes during the first page, V8 takes the elements of pages for long-lived, and from then on makes
  // them where only a full collection frees them. That costs a long document a fifth more time and 100 MB.
  setFlagsFromString('--no-allocation-site-pretenuring');
  await withDatabase(flags.database, (database) => {
    const document = reports[0]!.report.stream({
      ...options,
      database,
      dataSources: undefined,
      signal: undefined,
      onWarning: ({ message }) => log.warn(message),
      onProgress: (progress) => log.progress(progress),
    });
    return writeAtomically(out, document).finally(() => log.clear());
  });
  return 0;
}

/** A template that is named twice is compiled once. */
async function compileAll(paths: string[], limits: Partial<Limits>): Promise<TemplateFile[]> {
  const compiled = new Map<string, Report>();
  for (const path of new Set(paths)) {
    const options = { name: basename(path), resources: new FolderResources(dirname(path)), limits };
    compiled.set(path, await compile(await readNamedFile('the template', path), options));
  }
  return paths.map((path) => ({ path, report: compiled.get(path)! }));
}
