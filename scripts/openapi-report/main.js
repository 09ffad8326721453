// Holds the HTTP API to its checked-in OpenAPI document.
//   --update        records additions in the baseline
//   --allow-breaks  with --update, records breaking changes too
//   BASELINE FILE   compares these two documents instead
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { findBreaks } from './find-breaks.js';
import { withoutProse } from './without-prose.js';

const LINE_LENGTH = 240;

const { values: flags, positionals } = parseArgs({
  options: { update: { type: 'boolean' }, 'allow-breaks': { type: 'boolean' } },
  allowPositionals: true,
});
const [baselineFile = path.join(import.meta.dirname, '../../test/promises/openapi.json'), currentFile] = positionals;
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

/** JSON with a line for each field and parameter, so that a change reads as a short diff. */
function print(value, indent = '') {
  const line = JSON.stringify(value);
  if (typeof value !== 'object' || line.length <= LINE_LENGTH) return line;
  const inner = `${indent} `;
  const label = (key) => (Array.isArray(value) ? '' : `${JSON.stringify(key)}: `);
  const members = Object.entries(value).map(([key, child]) => inner + label(key) + print(child, inner));
  return `${line[0]}\n${members.join(',\n')}\n${indent}${line.at(-1)}`;
}

function fail(...lines) {
  console.error(lines.join('\n  '));
  process.exitCode = 1;
}

const current = withoutProse(currentFile ? readJson(currentFile) : (await import('./core-document.js')).document);
const baseline = readJson(baselineFile);
const breaks = findBreaks(baseline, current);

if (flags.update && (breaks.length === 0 || flags['allow-breaks'])) {
  fs.writeFileSync(baselineFile, `${print(current)}\n`);
  console.log(`Recorded the HTTP API, with ${breaks.length} breaking changes.`);
} else if (breaks.length > 0) {
  fail('Breaking changes, which clients of the HTTP API may not survive:', ...breaks);
} else if (!isDeepStrictEqual(baseline, current)) {
  fail('The HTTP API has changed in ways that break nothing. Record them with `npm run openapi:report`.');
}
