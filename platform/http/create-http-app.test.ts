import net from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { notesModule, seen } from './fixtures/notes.js';
import { BASE_MODULES, useApp } from './fixtures/open-app.js';

const { admin, anonymous, database, lines, url } = await useApp([...BASE_MODULES, notesModule]);

const JSON_TYPE = { 'content-type': 'application/json' };
const countNotes = async (text: string) => (await database.query('SELECT FROM note WHERE text = $1', [text])).length;
const linesOf = (correlationId: string) => lines.filter((line) => line.correlationId === correlationId);

function formOf(...parts: [string, string | Blob][]) {
  const form = new FormData();
  for (const [name, value] of parts) form.append(name, value);
  return form;
}

describe('a call', () => {
  it('carries the caller, the language and the correlation id, which is echoed and logged', async () => {
    const reply = await admin.post(
      'notes/echo?token=hush',
      {},
      { 'x-correlation-id': 'order-17', 'accept-language': 'de;q=0.5, zh-cn' },
    );
    expect(reply.body).toMatchObject({ caller: 'user:admin', locale: 'zh-CN', correlationId: 'order-17' });
    expect(reply.headers.get('x-correlation-id')).toBe('order-17');
    await expect
      .poll(() => linesOf('order-17'))
      .toMatchObject([
        { principal: 'user:admin', details: { method: 'POST', path: '/api/v1/notes/echo', status: 200 } },
      ]);
  });

  it('gets a new correlation id in place of a malformed one', async () => {
    const reply = await admin.post('notes/echo', {}, { 'x-correlation-id': '"><script>' });
    expect(reply.headers.get('x-correlation-id')).toMatch(/^[\da-f-]{36}$/);
  });

  it("falls back to the user's language, and then to English", async () => {
    expect((await admin.post('notes/echo')).body.locale).toBe('en');
    await admin.patch('auth/me', { locale: 'pt_br' });
    expect((await admin.post('notes/echo')).body.locale).toBe('pt-BR');
  });

  it('is aborted when the client hangs up, which is logged as no error', async () => {
    const hangUp = new AbortController();
    const headers = { authorization: `Bearer ${admin.token}`, 'x-correlation-id': 'gone' };
    const request = fetch(`${url}/api/v1/notes/wait`, { headers, signal: hangUp.signal }).catch(() => {});
    await expect.poll(() => seen.waiting).toBe(1);
    hangUp.abort();
    await request;
    await expect.poll(() => seen.hangUps).toBe(1);
    await admin.get('notes');
    expect(linesOf('gone')).toMatchObject([{ level: 'info', details: { status: 'abandoned' } }]);
  });
});

describe("a request's transaction", () => {
  it('is committed by the time a create answers 201', async () => {
    expect(await admin.post('notes', { text: 'kept' })).toMatchObject({ status: 201, body: { text: 'kept' } });
    expect(await countNotes('kept')).toBe(1);
  });

  it.each([
    ['conflict', 409],
    ['crash', 500],
    ['failed-commit', 409],
    ['unsendable', 500],
  ])('leaves nothing behind if it ends in: %s', async (ending, status) => {
    expect((await admin.post('notes', { text: ending, ending })).status).toBe(status);
    expect(await countNotes(ending)).toBe(0);
  });

  it('runs again after a deadlock, unseen by the caller', async () => {
    expect((await admin.post('notes', { text: 'twice', ending: 'deadlock-once' })).status).toBe(201);
    expect(await countNotes('twice')).toBe(1);
  });
});

describe('a failure', () => {
  it('is a problem document with a message and the security headers', async () => {
    const reply = await anonymous.get('/nowhere?x=1');
    const message = 'There is no route GET /nowhere.';
    expect(reply.body).toEqual({
      type: 'about:blank',
      title: 'Not Found',
      status: 404,
      detail: message,
      message,
      code: 'http.route.not-found',
      instance: '/nowhere',
      correlationId: reply.headers.get('x-correlation-id'),
    });
    expect(Object.fromEntries(reply.headers)).toMatchObject({
      'content-type': 'application/problem+json; charset=utf-8',
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    });
  });

  it("keeps a crash's cause for the log", async () => {
    const reply = await admin.post('notes', { text: 'x', ending: 'crash' });
    expect(reply.text).not.toMatch(/vault|\.ts/);
    expect(linesOf(reply.body.correlationId)[0]).toMatchObject({
      level: 'error',
      details: { message: 'the vault code is 1234' },
    });
  });

  it.each([
    ['23505', 409],
    ['23503', 409],
    ['23514', 400],
    ['22003', 400],
    ['22P02', 400],
    ['53100', 507],
    ['53300', 503],
    ['42P01', 500],
  ])('turns SQLSTATE %s into %i, without naming a table', async (state, status) => {
    const reply = await admin.post('notes/raise', { state });
    expect(reply.status).toBe(status);
    expect(reply.text).not.toContain('secret_table');
  });

  it('replaces a download that breaks before its first byte', async () => {
    const reply = await admin.get('notes/broken-download');
    expect(reply.body.status).toBe(500);
    expect(reply.headers.has('content-disposition')).toBe(false);
  });

  it.each([
    ['notes/%zz', 400, 'not a valid url'],
    ['identity/users?search=a%00b', 400, 'NUL'],
    ['identity/users/17', 400, 'id: must be a UUID'],
    [`identity/users/${'a'.repeat(2000)}`, 400, 'length'],
    [`notes?${'a'.repeat(20_000)}`, 431, '16 KiB'],
  ])('explains bad URL number %#', async (path, status, words) => {
    expect((await admin.get(path)).body).toMatchObject({ status, message: expect.stringContaining(words) });
  });

  it('is a problem document even if the request is not HTTP', async () => {
    const socket = net.connect(Number(new URL(url).port), '127.0.0.1');
    socket.write('hello\r\n\r\n');
    expect(await text(socket)).toMatch(/^HTTP\/1.1 400 .*"message":"The request is not valid HTTP."/s);
  });
});

describe('a JSON body', () => {
  it.each([
    [undefined, {}],
    [undefined, JSON_TYPE],
    [' \r\n', JSON_TYPE],
    ['', { 'content-type': 'application/x-www-form-urlencoded' }],
  ])('may be absent from an action: %j %j', async (body, headers) => {
    const reply = await admin.post('notes/echo', body, headers);
    expect([reply.status, reply.body.body]).toEqual([200, undefined]);
  });

  it('may have a byte order mark, a charset and any Unicode', async () => {
    const reply = await admin.post('notes/echo', '\ufeff{"a":"印刷 😀"}', {
      'content-type': 'Application/JSON; charset=UTF-8',
    });
    expect(reply.body.body).toEqual({ a: '印刷 😀' });
  });

  it.each([
    ['malformed', '{"a":', 'not valid JSON'],
    ['not UTF-8', Buffer.from('"Müller"', 'latin1'), 'must be UTF-8'],
    ['holding NUL', '{"a":[1,{"b":"\\u0000"}]}', 'a[1].b: must not contain a NUL'],
    ['holding NUL in a key', '{"\\u0000":1}', 'body: must not contain a NUL'],
    ['holding half a character', '{"a":"\\ud800"}', 'surrogate'],
    ['holding an infinite number', '{"a":1e999}', 'a: is too large'],
    ['naming a prototype', '{"a":{"__proto__":{}}}', '__proto__'],
    ['too deep', '['.repeat(100_000) + ']'.repeat(100_000), '64 levels'],
  ])('is refused if %s', async (_name, body, words) => {
    expect((await admin.post('notes/echo', body, JSON_TYPE)).body).toMatchObject({
      status: 400,
      message: expect.stringContaining(words),
    });
  });

  it.each(['text/plain', 'multipart/form-data; boundary=x', 'nonsense'])('is refused as %s', async (type) => {
    expect((await admin.post('notes/echo', '{}', { 'content-type': type })).body).toMatchObject({
      status: 400,
      message: expect.stringContaining('Content-Type'),
    });
  });

  it('gets 413 past 10 MiB, whether or not its length is announced', async () => {
    const body = JSON.stringify('x'.repeat(11 * 1024 * 1024));
    expect((await admin.post('notes/echo', body, JSON_TYPE)).status).toBe(413);
    expect((await admin.post('notes/echo', new Blob([body]).stream(), JSON_TYPE)).status).toBe(413);
  });

  it('gets 413 past 64 KiB on a public route', async () => {
    expect((await anonymous.post('auth/login', { username: 'x'.repeat(70_000) })).status).toBe(413);
  });

  it('is not looked at before the caller is known', async () => {
    const reply = await anonymous.post('notes', '{', JSON_TYPE);
    expect([reply.status, reply.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  });
});

describe('other bodies', () => {
  it('gives the files and fields of a form as their exact bytes', async () => {
    const file = new File([new Uint8Array([0, 255])], 'größe.bin');
    const reply = await admin.post('notes/form', formOf(['file', file], ['title', 'é']));
    expect(reply.body.parts).toEqual([
      ['file', '00ff', 'größe.bin'],
      ['title', 'c3a9', null],
    ]);
  });

  it.each([
    [formOf(['flie', 'x']), 400, 'flie: is not a known part; the parts are file, title'],
    [formOf(['file', 'x'], ['title', 'x'], ['file', 'y']), 400, 'file: may be sent only once'],
    [formOf(['file', 'x'.repeat(200_000)]), 413, '100,000 bytes'],
    [{ file: 'x' }, 400, 'must be multipart/form-data'],
  ])('refuses bad form number %#', async (form, status, words) => {
    expect((await admin.post('notes/form', form)).body).toMatchObject({
      status,
      message: expect.stringContaining(words),
    });
  });

  it('answers a form that is cut off at any byte', async () => {
    const whole = '--b\r\nContent-Disposition: form-data; name="file"\r\n\r\nabc\r\n--b--';
    for (let length = 0; length <= whole.length; length++) {
      const reply = await admin.post('notes/form', whole.slice(0, length), {
        'content-type': 'multipart/form-data; boundary=b',
      });
      expect([length, reply.status]).toEqual([length, length === whole.length ? 201 : 400]);
    }
  });

  it('leaves a streamed body untouched, even if it claims to be JSON', async () => {
    expect((await admin.post('notes/mirror', '{ not json', JSON_TYPE)).text).toBe('{ not json');
  });
});

describe('a list', () => {
  it('is a bare array of 100 with its total, and its links lead through every item once', async () => {
    const numbers = [];
    let next: string | undefined = 'notes?kept=a%3Eb';
    while (next) {
      const reply = await admin.get(next);
      expect(reply.headers.get('x-total-count')).toBe('1250');
      expect(reply.body).toHaveLength(numbers.length < 1200 ? 100 : 50);
      numbers.push(...reply.body.map(({ n }) => n));
      next = /<([^>]*kept=a%3Eb[^>]*)>; rel="next"/.exec(reply.headers.get('link')!)?.[1];
    }
    expect(numbers).toEqual(Array.from({ length: 1250 }, (_, index) => index + 1));
  });

  it('gives at most 1000 items, and still the total past its end', async () => {
    expect((await admin.get('notes?limit=5000')).body).toHaveLength(1000);
    const beyond = await admin.get('notes?offset=9000');
    expect([beyond.body, beyond.headers.get('x-total-count')]).toEqual([[], '1250']);
  });

  it.each(['limit=0', 'limit=ten', 'limit=1.5', 'limit=1&limit=2', 'offset=-1', 'offset=99999999999999999999'])(
    'refuses %s',
    async (query) => {
      expect((await admin.get(`notes?${query}`)).body).toMatchObject({
        status: 400,
        errors: [{ field: query.split('=')[0] }],
      });
    },
  );
});
