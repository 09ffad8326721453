// Our side of `jasper bench CASE SECONDS FORMAT`: warms up for half of the time, then prints the median of the rest.
import fs from 'node:fs';
import path from 'node:path';
import { compile, parseJson, type Format, type RenderInput } from '../platform/jrxml/index.js';
import { median } from './figures.js';

const [folder, seconds, format] = process.argv.slice(2) as [string, string, Format];
const report = await compile(fs.readFileSync(path.join(folder, 'report.jrxml')));
const input = parseJson(fs.readFileSync(path.join(folder, 'input.json')), 'input.json') as RenderInput;

const times: number[] = [];
const last = { pages: 0, bytes: 0 };
const halfMs = Number(seconds) * 500;
const start = performance.now();
while (times.length === 0 || performance.now() - start < 2 * halfMs) {
  const before = performance.now();
  last.bytes = (await report.render({ ...input, format, onProgress: ({ pages }) => (last.pages = pages) })).length;
  if (before - start >= halfMs) times.push(performance.now() - before);
}
console.log(JSON.stringify({ medianMs: median(times), runs: times.length, ...last }));
