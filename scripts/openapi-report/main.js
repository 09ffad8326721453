// Holds the HTTP API to its checked-in OpenAPI document.
//   --update        records additions in the baseline
//   --allow-breaks  with --update, records breaking changes too
//   BASELINE FILE   compares these two documents instead
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { findBreaks } from './find-breaks.js';
import { withoutProse } from './without-prose.js';

const { values: flags, positionals } = parseArgs({
  options: { update: { type: 'boolean' }, 'allow-breaks': { type: 'boolean' } },
  allowPositionals: true,
});
const [baselineFile = path.join(import.meta.dirname, '../../test/promises/openapi.json'), currentFile] = positionals;
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

async function record(document) {
  const { format, resolveConfig } = await import('prettier');
  const options = { ...(await resolveConfig(baselineFile)), parser: 'json' };
  fs.writeFileSync(baselineFile, await format(JSON.stringify(document), options));
}

function fail(...lines) {
  console.error(lines.join('\n  '));
  process.exitCode = 1;
}

const current = withoutProse(currentFile ? readJson(currentFile) : (await import('./core-document.js')).document);
const baseline = readJson(baselineFile);
const breaks = findBreaks(baseline, current);

if (flags.update && (breaks.length === 0 || flags['allow-breaks'])) {
  await record(current);
  console.log(`Recorded the HTTP API, with ${breaks.length} breaking changes.`);
} else if (breaks.length > 0) {
  fail('Breaking changes, which clients of the HTTP API may not survive:', ...breaks);
} else if (!isDeepStrictEqual(baseline, current)) {
  fail('The HTTP API has changed in ways that break nothing. Record them with `npm run openapi:report`.');
}
