import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { check, FolderResources, type Finding } from '../../platform/jrxml/index.js';
import { UsageError } from './command.js';
import { summarize, type Checked } from './reports/check-summary.js';
import { cannot, readNamedFile } from './reports/files.js';
import { oneLine } from './reports/terminal.js';

export const usage = `Usage: vibe-erp check TEMPLATE|FOLDER... [--json]

Lists, with file and line, everything in JRXML templates that would fail or be substituted, and then how many
templates each cause touches. Folders are searched to any depth. The exit code is 1 if a template would fail.

  --json  Prints [{template, findings}] instead`;

/** A compiled file counts only where its source is missing, as that is something to migrate. */
async function templatesIn(path: string): Promise<string[]> {
  if (!(await stat(path).catch(cannot('read', path))).isDirectory()) return [path];
  const entries = await readdir(path, { withFileTypes: true }).catch(cannot('read', path));
  const names = new Set(entries.map((entry) => entry.name));
  const templates: string[][] = [];
  for (const entry of entries.filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')) {
    const isOrphan = entry.name.endsWith('.jasper') && !names.has(entry.name.replace(/jasper$/, 'jrxml'));
    if (entry.isDirectory()) templates.push(await templatesIn(join(path, entry.name)));
    else if (isOrphan || /\.jrxml$/i.test(entry.name)) templates.push([join(path, entry.name)]);
  }
  return templates.flat().sort();
}

async function checkFile(template: string): Promise<Checked> {
  const options = { name: basename(template), resources: new FolderResources(dirname(template)) };
  return { template, findings: await check(await readNamedFile('the template', template), options) };
}

/** `file:line:column: severity: reason`, which editors and CI servers turn into links. */
function describe({ severity, reason, place }: Finding, template: string): string {
  const folder = /\.zip$/i.test(template) ? template : dirname(template);
  const where = [place.file ? join(folder, place.file) : template, place.line, place.column].filter(Boolean).join(':');
  return oneLine(`${where}: ${severity}: ${place.tag ? `<${place.tag}>: ` : ''}${reason}`);
}

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseArgs({
    args,
    options: { json: { type: 'boolean' } },
    allowPositionals: true,
  });
  if (positionals.length === 0) throw new UsageError('check takes templates or folders; see vibe-erp check --help');
  const templates = new Set((await Promise.all(positionals.map(templatesIn))).flat());
  if (templates.size === 0) throw new Error(`there is no .jrxml file in ${positionals.join(', ')}`);

  const results: Checked[] = [];
  for (const template of templates) results.push(await checkFile(template));
  // A subreport is met both on its own and through each master that names it.
  const lines = new Set(
    results.flatMap(({ template, findings }) => findings.map((finding) => describe(finding, template))),
  );
  console.log(flags.json ? JSON.stringify(results, null, 2) : [...lines, summarize(results)].join('\n'));
  return results.some(({ findings }) => findings.some(({ severity }) => severity === 'error')) ? 1 : 0;
}
