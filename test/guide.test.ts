import fs from 'node:fs';
import { expect, it } from 'vitest';
import { readExports } from '../scripts/api-report/read-exports.js';
import { PROJECT_ROOT } from './harness/command.js';

it("lists every member of a plug-in's context in the guide", () => {
  const { checker, declarations } = readExports(`${PROJECT_ROOT}api/v1/index.ts`);
  const [context] = [...declarations].find(([, name]) => name === 'PluginContext');
  const members = checker.getTypeAtLocation(context).getProperties();

  const [table] = /^\| `context\.`[^]*?\n\n/m.exec(fs.readFileSync(`${PROJECT_ROOT}docs/plugins.md`, 'utf8'));
  const firstCells = table.match(/^\|[^|]*/gm).join();
  const listed = [...firstCells.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  expect(listed.sort()).toEqual(members.map(({ name }) => name).sort());
});
