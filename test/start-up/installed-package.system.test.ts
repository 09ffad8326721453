import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { Client } from '../harness/client.js';
import { Command, PROJECT_ROOT } from '../harness/command.js';
import { readPdf } from '../pdf-text.js';
import { ADMIN_PASSWORD, READY } from '../server.js';

// Needs the npm registry, or a cache that holds every dependency.
const project = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp user '));
const ORDINARY_USER = process.geteuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};
if (ORDINARY_USER.uid) fs.chownSync(project, ORDINARY_USER.uid, ORDINARY_USER.gid);
afterAll(() => fs.promises.rm(project, { recursive: true, force: true, maxRetries: 5 }));

const TOOLS = path.dirname(path.dirname(createRequire(import.meta.url).resolve('typescript/package.json')));
const TSC = [process.execPath, path.join(TOOLS, 'typescript/bin/tsc')];
const NPM_SETTINGS = {
  npm_config_ignore_scripts: 'true',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};

async function succeed(commandLine, cwd = project, variables = {}) {
  const { code, stdout, stderr } = await new Command(commandLine, variables, { cwd }).result();
  expect(code, stdout + stderr).toBe(0);
  return stdout.trim();
}

const guide = fs.readFileSync(path.join(PROJECT_ROOT, 'docs/plugins.md'), 'utf8');
const [firstSteps] = /^## From nothing to a PDF$[^]*?^## /m.exec(guide);
const guideCommands = [...firstSteps.matchAll(/^```sh\n([^]*?)\n```/gm)].flatMap(([, block]) => block.split('\n'));
const [install, scaffold, develop, ...calls] = guideCommands;
const typed = (line) => ['sh', '-c', line];

beforeAll(async () => {
  await succeed(['npm', 'pack', '--silent', '--pack-destination', project], PROJECT_ROOT);
  await succeed(typed(install), project, NPM_SETTINGS);
}, 600_000);

it('leads from nothing to a PDF in the five commands of the guide', async () => {
  expect(guideCommands).toHaveLength(5);
  await succeed(typed(scaffold));
  const dev = new Command(typed(develop), { VIBE_ERP_PORT: '0' }, { cwd: project });
  onTestFinished(async () => {
    dev.signalGroup('SIGINT');
    await dev.ended;
  });
  const [, url] = await dev.waitFor(READY);
  // The one change: a free port in place of the usual one.
  for (const call of calls) await succeed(typed(call.replace('http://127.0.0.1:8080', url)));

  const [page] = await readPdf(fs.readFileSync(path.join(project, 'notes.pdf')));
  expect(page.text).toMatch(/^Notes\nMy first note/);
}, 180_000);

it("passes a new plug-in's own test and type check, with nothing more installed", async () => {
  await succeed(['npx', 'vibe-erp', 'plugin', 'new', 'second-try']);
  const folder = path.join(project, 'second-try');
  expect(await succeed(['npm', 'test'], folder)).toMatch(/ pass 3\n.* fail 0\n/);
  await succeed([...TSC, '--project', folder]);
}, 180_000);

it('keeps a plug-in outside the project linked to it while npm adds a library', async () => {
  const elsewhere = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp elsewhere '));
  onTestFinished(() => fs.rmSync(elsewhere, { recursive: true }));
  const folder = path.join(elsewhere, 'far');
  await succeed(['node_modules/.bin/vibe-erp', 'plugin', 'new', folder]);
  await succeed(['npm', 'install', '--prefer-offline', '--no-audit', 'decimal.js@10'], folder);
  fs.appendFileSync(path.join(folder, 'src/index.ts'), "export { Decimal } from 'decimal.js';");
  expect(await succeed(['npm', 'run', '--silent', 'build'], folder)).toBe('dist/far-0.1.0.zip');
}, 180_000);

it('makes a quote for an ordinary user when installed from the packed package with install scripts off', async () => {
  const settings = { VIBE_ERP_PORT: '0', VIBE_ERP_ADMIN_PASSWORD: ADMIN_PASSWORD };
  const command = new Command(['node_modules/.bin/vibe-erp', 'serve', '--reference-plugin'], settings, {
    cwd: project,
    ...ORDINARY_USER,
  });
  onTestFinished(async () => {
    command.signal('SIGTERM');
    await command.ended;
  });
  const [, url] = await command.waitFor(READY);
  const login = await new Client({ url }).post('auth/login', { username: 'admin', password: ADMIN_PASSWORD });
  const admin = new Client({ url }, login.body.accessToken);

  const plates = 'plugins/printing-shop/plates';
  const plate = await admin.post(plates, { code: 'P-1', name: 'Poster', widthMm: 420, heightMm: 594 });
  const quote = await admin.post(`${plates}/${plate.body.id}/generate-quote-pdf`, { customerName: 'Acme Books' });
  expect(quote.status, quote.text).toBe(201);

  const [page] = await readPdf((await admin.get(quote.body.downloadUrl)).bytes);
  expect(page.text).toContain('Acme Books');
});

it('resolves its exports, with their types', async () => {
  const source = `
    import { ConflictError } from 'vibe-erp/api/v1';
    import { compile } from 'vibe-erp/jrxml';
    import { startHost } from 'vibe-erp/testing';
    // @ts-expect-error Without real types, this would pass.
    export const wrong = (): string[] => [new ConflictError('x').status];
    // @ts-expect-error Likewise.
    export const alsoWrong = () => compile(1);
    // @ts-expect-error Likewise.
    export const wrongToo = async () => (await startHost()).admin.get(1);
    console.log(new ConflictError('x').status, typeof compile, typeof startHost);`;
  fs.writeFileSync(path.join(project, 'use.mts'), source);
  const options = ['--strict', '--module', 'nodenext', '--types', 'node', '--typeRoots', path.join(TOOLS, '@types')];
  await succeed([...TSC, ...options, 'use.mts']);
  expect(await succeed([process.execPath, 'use.mjs'])).toBe('409 function function');
});
