// Holds api/v1 to its checked-in report, and to a comment on every symbol.
//   --update        records additions in the report
//   --allow-breaks  with --update, records breaking changes too
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { compare } from './compare.js';
import { findUndocumented } from './find-undocumented.js';
import { listSurface } from './list-surface.js';
import { readExports } from './read-exports.js';

const HEADER = '# The surface of vibe-erp/api/v1, written by `npm run api:report`. [required]: a plug-in must give it.';

const { values: flags, positionals } = parseArgs({
  options: { update: { type: 'boolean' }, 'allow-breaks': { type: 'boolean' } },
  allowPositionals: true,
});
const [folder = path.join(import.meta.dirname, '../../api/v1')] = positionals;
const reportFile = path.join(folder, 'surface.txt');

function readReport() {
  const text = fs.existsSync(reportFile) ? fs.readFileSync(reportFile, 'utf8') : '';
  return text.split(/\r?\n/).filter((line) => line !== '' && !line.startsWith('#'));
}

function fail(heading, lines) {
  if (lines.length === 0) return;
  console.error([heading, ...lines.map((line) => `  ${line}`)].join('\n'));
  process.exitCode = 1;
}

const api = readExports(path.resolve(folder, 'index.ts'));
const surface = listSurface(api);
const { breaks, additions } = compare(readReport(), surface);

if (flags.update && (breaks.length === 0 || flags['allow-breaks'])) {
  fs.writeFileSync(reportFile, [HEADER, ...surface, ''].join('\n'));
  console.log(`Recorded ${additions.length} additions and ${breaks.length} breaking changes.`);
} else {
  fail('Breaking changes, which plug-ins written for this API may not survive:', breaks);
  fail('Additions, which break nothing. Record them with `npm run api:report`:', additions);
}
fail('Not documented:', findUndocumented(api));
