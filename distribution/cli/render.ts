import { basename, dirname, extname } from 'node:path';
import { parseArgs } from 'node:util';
import { compile, FolderResources, FORMAT_NAMES, type Format, type Limits } from '../../platform/jrxml/index.js';
import { UsageError } from './command.js';
import { readNamedFile, writeAtomically } from './reports/files.js';
import { readRenderInput, splitAssignment } from './reports/render-input.js';
import { RenderLog } from './reports/terminal.js';

export const usage = `Usage: vibe-erp render TEMPLATE [--input FILE] [--data FILE] [--param NAME=VALUE]... --out FILE

Renders a JRXML template, or a zip of one. Images, subreports, styles, bundles and fonts are found beside it.

  --input FILE        JSON with any of: parameters, rows, datasets, dataFile, locale, timeZone
  --data FILE         JSON, JSON Lines, CSV or XML: feeds the template's query, or else is the rows
  --param NAME=VALUE  A parameter; lists and maps are written as JSON
  --locale TAG        Such as de-DE (default en-US)
  --time-zone ID      Such as Europe/Berlin (default UTC)
  --limit NAME=VALUE  Changes a limit, such as pages=500000
  --out FILE          The document; its extension gives the format (${FORMAT_NAMES.join(', ')})`;

const OPTIONS = {
  input: { type: 'string' },
  data: { type: 'string' },
  param: { type: 'string', multiple: true },
  locale: { type: 'string' },
  'time-zone': { type: 'string' },
  limit: { type: 'string', multiple: true },
  out: { type: 'string' },
} as const;

function formatOf(out: string): Format {
  const format = FORMAT_NAMES.find((name) => `.${name}` === extname(out).toLowerCase());
  if (!format)
    throw new UsageError(`the format of '${out}' is not supported; --out must end in .${FORMAT_NAMES.join(', .')}`);
  return format;
}

function readLimits(assignments: string[] = []): Partial<Limits> {
  const entries = assignments.map((assignment) => splitAssignment('--limit', assignment));
  return Object.fromEntries(entries.map(([name, value]) => [name, Number(value)]));
}

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [template] = positionals;
  if (template === undefined || positionals.length > 1)
    throw new UsageError('render takes one template; see vibe-erp render --help');
  if (!flags.out) throw new UsageError('render needs --out FILE, such as --out report.pdf');
  const format = formatOf(flags.out);

  const report = await compile(await readNamedFile('the template', template), {
    name: basename(template),
    resources: new FolderResources(dirname(template)),
    limits: readLimits(flags.limit),
  });
  const log = new RenderLog();
  const input = await readRenderInput(flags, template, report, (message) => log.warn(message));
  const document = report.stream({
    ...input,
    format,
    signal: undefined,
    onWarning: ({ message }) => log.warn(message),
    onProgress: (progress) => log.progress(progress),
  });
  await writeAtomically(flags.out, document).finally(() => log.clear());
  return 0;
}
