import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { chromium, type Locator, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { PROJECT_ROOT } from '../../test/harness/command.js';
import { ADMIN_PASSWORD, useServer, type TestServer } from '../../test/server.js';

const PATIENCE_MS = 20_000;

/** The browser logs every refusal. These are answers to wrong input, which a screen is right to send and must show. */
const USUAL_REFUSALS = [400, 401, 409];

/** One server and one browser serve all walks. So each makes its own records, under codes that no other uses. */
export const server = await useServer({ referencePlugin: true });
execFileSync(process.execPath, ['scripts/build.js'], { cwd: PROJECT_ROOT, stdio: 'pipe' });

const browser = await chromium.launch({ executablePath: findChromium() });
afterAll(() => browser.close());

export interface User {
  readonly username: string;
  readonly password: string;
}

export const ADMIN: User = { username: 'admin', password: ADMIN_PASSWORD };

interface Visit {
  /** Signed in beforehand. `null` stays at the sign-in screen. */
  readonly user?: User | null;
  /** The browser's, such as `de-DE`. */
  readonly locale?: string;
  readonly viewport?: { width: number; height: number };
  /** For a walk that needs an installation to itself. */
  readonly host?: TestServer;
  /** Console errors that the test provokes. */
  readonly expectedErrors?: RegExp;
}

/** A tab for the running test, which fails if anything is logged as an error, breaks the CSP or goes to another host. */
export async function visit(address: string, options: Visit = {}): Promise<Page> {
  const { user = ADMIN, locale = 'en-US', viewport = { width: 1360, height: 900 }, expectedErrors } = options;
  const { host = server } = options;
  const localStorage = [{ name: 'vibe-erp.language', value: locale }];
  if (user) localStorage.push({ name: 'vibe-erp.refresh-token', value: await refreshTokenOf(user, host) });
  const context = await browser.newContext({
    baseURL: host.url,
    locale,
    viewport,
    timezoneId: 'UTC',
    reducedMotion: 'reduce',
    storageState: { cookies: [], origins: [{ origin: host.url, localStorage }] },
  });
  context.setDefaultTimeout(PATIENCE_MS);

  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(String(error.error().stack)));
  context.on('console', (line) => {
    const status = Number(/^Failed to load resource: .* status of (\d+)/.exec(line.text())?.[1]);
    if (line.type() === 'error' && !USUAL_REFUSALS.includes(status))
      faults.push(`${line.text()} ${line.location().url}`);
  });
  context.on('request', (request) => {
    if (/^(http|ws)/.test(request.url()) && !request.url().startsWith(host.url)) faults.push(request.url());
  });
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) =>
      console.error(`CSP: ${event.violatedDirective} ${event.sourceFile}`),
    ),
  );
  onTestFinished(async () => {
    await context.close();
    const serverErrors = JSON.stringify(host.log.filter(({ level }) => level === 'error'));
    expect(
      faults.filter((fault) => !expectedErrors?.test(fault)),
      `The server logged ${serverErrors}`,
    ).toEqual([]);
  });

  const page = await context.newPage();
  await page.goto(address);
  return page;
}

/** A user whose one role has just these permissions. */
export async function createUser(username: string, permissions: string[]): Promise<User> {
  const user = { username, password: 'a password for walks only' };
  expect((await server.admin.post('identity/roles', { code: username, permissions })).status).toBe(201);
  expect((await server.admin.post('identity/users', { ...user, roles: [username] })).status).toBe(201);
  return user;
}

/** Fails for what axe finds serious or critical on the screen, once that has loaded. */
export async function expectAccessible(page: Page): Promise<void> {
  await page.waitForFunction(
    () =>
      !document.querySelector('[aria-busy=true]') &&
      document.getAnimations().every(({ playState }) => playState !== 'running'),
  );
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ['violations'] })`);
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  expect(findings).toEqual([]);
}

/** `await eventually(() => input.inputValue()).toBe('1.234,50')` */
export const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: PATIENCE_MS });

/** The input with this label, with or without the star of a required one. */
export function field(within: Page | Locator, label: string): Locator {
  const name = new RegExp(`^${label.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}( \\*)?$`);
  return within.getByLabel(name).and(within.locator('input, textarea'));
}

/** Opens a choice or a record picker, and takes the option whose text holds `option`. */
export async function choose(input: Locator, option: string): Promise<void> {
  await input.click();
  if (await input.isEditable()) await input.fill(option);
  await input.page().getByRole('option', { name: option }).first().click();
}

/** The text of each cell of a table's body, by row. */
export function cellsOf(table: Locator): Promise<string[][]> {
  return table
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
}

async function refreshTokenOf(user: User, host: TestServer): Promise<string> {
  return (await host.anonymous.post('auth/login', user)).body.refreshToken;
}

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const files = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const file = files.find((candidate) => fs.existsSync(candidate));
  if (!file) throw new Error('The tests of the web app need Chromium on the PATH: apt-get install chromium.');
  return file;
}
