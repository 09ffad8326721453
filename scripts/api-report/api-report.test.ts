import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { compare } from './compare.js';
import { findUndocumented } from './find-undocumented.js';
import { listSurface } from './list-surface.js';
import { readExports } from './read-exports.js';

const API = `
/** A. */ export interface Plugin { /** B. */ start(context: Context): void; }
/** C. */ export interface Context { /** D. */ find(query: Query, limit?: number): Row; }
/** E. */ export interface Query { /** F. */ text: string; /** G. */ order?: Order; }
/** H. */ export interface Row { /** I. */ code: string; }
/** J. */ export type Order = 'up' | 'down';
/** K. */ export const CONFIRMED = topic('order.confirmed');
function topic(name: string) { return { name }; }
`.replaceAll(' /**', '\n/**');

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp-api-'));
const entry = path.join(folder, 'index.ts');
afterAll(() => fs.rmSync(folder, { recursive: true }));

function read(source) {
  fs.writeFileSync(entry, source);
  return readExports(entry);
}

const recorded = listSurface(read(API));
const changing = (from, to) => compare(recorded, listSurface(read(API.replace(from, to))));

it.each([
  ['a removed member', 'code: string;', '', 'removed or changed: Row.code: string'],
  ['a result that may now be missing', 'code:', 'code?:', 'removed or changed: Row.code: string'],
  ['a narrowed union', " | 'down'", '', "removed or changed: Order.is: 'down'"],
  ['a renamed topic', 'order.confirmed', 'order.done', expect.stringContaining("named 'order.confirmed'")],
  ['a new required input', 'text: string;', 'text: string; at: Date;', 'newly required: Query.at: Date [required]'],
  ['a parameter that is now required', 'limit?', 'limit', 'newly required: Context.find.argument2: number [required]'],
  ['a new duty of plug-ins', 'void;', 'void; stop(): void;', 'newly required: Plugin.stop: method => void [required]'],
])('takes %s for a break', (_, from, to, line) => {
  expect(changing(from, to).breaks).toContainEqual(line);
});

it('takes new results, calls, options, choices and types for additions, and a renamed parameter for nothing', () => {
  const grown = API.replace('code: string;', 'code: string; name: string;')
    .replace('query: Query, limit?: number): Row;', 'q: Query, limit?: number, skip?: number): Row; add(n: New): void;')
    .replace('text: string;', 'text: string; exact?: boolean;')
    .replace("'down';", "'down' | 'any'; interface New { code: string }");
  expect(compare(recorded, listSurface(read(grown)))).toEqual({
    breaks: [],
    additions: [
      'Context.add.argument1: New [required]',
      'Context.add: method => void',
      'Context.find.argument3: number',
      'New.code: string [required]',
      'New: interface',
      "Order.is: 'any'",
      'Query.exact: boolean [optional]',
      'Row.name: string',
    ],
  });
});

it('names each symbol and member that has no comment', () => {
  const lines = findUndocumented(read(API.replace('/** F. */', '').replace('/** K. */', '')));
  expect(lines.map((line) => line.replace(/.*index\.ts:/, '')).sort()).toEqual(['12: CONFIRMED', '7: Query.text']);
});

it('fails as a command on a break, and does not record one unasked', () => {
  const report = path.join(folder, 'surface.txt');
  const run = (...flags) =>
    spawnSync(process.execPath, [path.join(import.meta.dirname, 'main.js'), folder, ...flags], { encoding: 'utf8' });
  fs.writeFileSync(report, recorded.join('\n'));
  fs.writeFileSync(entry, API);
  expect(run().status).toBe(0);

  fs.writeFileSync(entry, API.replace('code: string', 'code: number'));
  expect(run('--update')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Breaking.*\n.*Row\.code: string/),
  });
  expect(fs.readFileSync(report, 'utf8')).toBe(recorded.join('\n'));
});
