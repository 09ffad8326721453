import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { Client } from '../harness/client.js';
import { Command, PROJECT_ROOT } from '../harness/command.js';
import { ADMIN_PASSWORD, READY } from '../server.js';

// Needs the npm registry, or a cache that holds every dependency.
const project = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp user '));
const ORDINARY_USER = process.geteuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};
if (ORDINARY_USER.uid) fs.chownSync(project, ORDINARY_USER.uid, ORDINARY_USER.gid);
afterAll(() => fs.promises.rm(project, { recursive: true, force: true, maxRetries: 5 }));

async function succeed(commandLine, cwd = project) {
  const { code, stdout, stderr } = await new Command(commandLine, {}, { cwd }).result();
  expect(code, stdout + stderr).toBe(0);
  return stdout.trim();
}

beforeAll(async () => {
  const archive = await succeed(['npm', 'pack', '--silent', '--pack-destination', project], PROJECT_ROOT);
  fs.writeFileSync(path.join(project, 'package.json'), JSON.stringify({ type: 'module' }));
  await succeed(['npm', 'install', '--ignore-scripts', '--prefer-offline', '--no-audit', `./${archive}`]);
}, 600_000);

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

  const { extractText } = await import('unpdf');
  const pdf = await admin.get(quote.body.downloadUrl);
  expect((await extractText(new Uint8Array(pdf.bytes), { mergePages: true })).text).toContain('Acme Books');
});

it('resolves its exports, with their types', async () => {
  const source = `
    import { ConflictError } from 'vibe-erp/api/v1';
    import { compile } from 'vibe-erp/jrxml';
    // @ts-expect-error Without real types, this would pass.
    export const wrong = (): string[] => [new ConflictError('x').status];
    // @ts-expect-error Likewise.
    export const alsoWrong = () => compile(1);
    console.log(new ConflictError('x').status, typeof compile);`;
  fs.writeFileSync(path.join(project, 'use.ts'), source);
  const tools = path.dirname(path.dirname(createRequire(import.meta.url).resolve('typescript/package.json')));
  const options = ['--strict', '--module', 'nodenext', '--types', 'node', '--typeRoots', path.join(tools, '@types')];
  await succeed([process.execPath, path.join(tools, 'typescript/bin/tsc'), ...options, 'use.ts']);
  expect(await succeed([process.execPath, 'use.js'])).toBe('409 function');
});
