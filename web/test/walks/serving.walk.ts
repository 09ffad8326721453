import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { server, visit } from '../browser.js';

const get = (path: string, headers = {}) => server.anonymous.get(server.url + path, headers);
const PAGE = { accept: 'text/html' };

describe('serving', () => {
  it('gives the page at any address, with a new nonce and no way to run other scripts', async () => {
    const [root, deep] = [await get('/'), await get('/forms/a.b?x=1', PAGE)];
    const policy = root.headers.get('content-security-policy')!;
    const [, nonce] = /'nonce-(.*?)'/.exec(policy)!;
    expect(policy).toContain("default-src 'none'; script-src 'self';");
    expect(policy).not.toMatch(/unsafe|http|\*/);
    expect(root.text).toContain(`nonce="${nonce}"`);
    expect(root.headers.get('cache-control')).toBe('no-store');
    expect(deep.text).toContain('<div id="app">');
    expect(deep.text).not.toContain(nonce);
  });

  it('gives an asset compressed as the client takes it, to keep for good', async () => {
    const [script] = /\/assets\/.*?\.js/.exec((await get('/')).text)!;
    const replies = await Promise.all(
      ['gzip, br', 'gzip, br;q=0', 'identity'].map((taken) => get(script, { 'accept-encoding': taken })),
    );
    expect(replies.map(({ headers }) => headers.get('content-encoding'))).toEqual(['br', 'gzip', null]);
    expect(new Set(replies.map(({ text }) => text)).size).toBe(1);
    expect(replies[0]!.headers.get('cache-control')).toContain('immutable');
  });

  it.each(['/api/v1/nowhere', '/api/v2/items', '/assets/gone.js', '/assets/..%2F..%2Fserver%2Findex.js'])(
    'answers %s with a problem document, even to a browser',
    async (path) => {
      expect((await get(path, PAGE)).body).toMatchObject({ status: 404, code: 'http.route.not-found' });
    },
  );

  it('takes no POST outside the API', async () => {
    expect((await server.anonymous.post(`${server.url}/partners`, {})).status).toBe(404);
  });

  it.each([
    ['the sign-in screen', { user: null }],
    ['the home page', {}],
  ])('needs under 300 kB of gzipped script for %s', async (_screen, options) => {
    const page = await visit('/', options);
    await page.getByRole('heading', { level: 1 }).waitFor();
    await page.waitForLoadState('networkidle');
    const urls = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
    );
    const scripts = await Promise.all([...new Set(urls)].filter((url) => /\.m?js$/.test(url)).map((url) => get(url)));
    const bytes = scripts.reduce((sum, { bytes }) => sum + gzipSync(bytes).length, 0);
    expect(bytes).toBeGreaterThan(100_000);
    expect(bytes).toBeLessThan(300_000);
  });
});
