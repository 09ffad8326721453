import { describe, expect, it, vi } from 'vitest';
import { useServer } from '../../../test/server.js';
import { probePlugin, runIn } from '../fixtures/test-plugins.js';

const TABLES = {
  'db/001-create-notes.sql': `
    CREATE TABLE note (body text PRIMARY KEY);
    CREATE TABLE counter (id int PRIMARY KEY, hits int NOT NULL DEFAULT 0);
    INSERT INTO counter (id) VALUES (1), (2);`,
  'data/prices.txt': 'é 12.30',
};

const server = await useServer({
  settings: {
    VIBE_ERP_PLUGIN_TIME_LIMIT_SECONDS: '2',
    VIBE_ERP_PLUGIN_MEMORY_MB: '64',
    VIBE_ERP_DATABASE_POOL_SIZE: '4',
  },
  plugins: { probe: probePlugin('probe', TABLES), other: probePlugin('other', TABLES) },
});

const run = (code: Parameters<typeof runIn>[2], input?: unknown) => runIn(server.admin, 'probe', code, input);

async function notes(prefix: string) {
  const rows = await server.sql('SELECT body FROM plugin_probe.note WHERE starts_with(body, $1) ORDER BY 1', [prefix]);
  return rows.map(({ body }) => body);
}

/** The cause that the log gives for a call that answered 500. */
async function causeOf(call: ReturnType<typeof run>) {
  const { status, body } = await call;
  expect(status).toBe(500);
  const isCause = (line) => line.correlationId === body.correlationId && /^\[plugin:probe\] POST/.test(line.message);
  return vi.waitFor(() => server.log.find(isCause).message, { timeout: 5000 });
}

describe('the language', () => {
  it.each<[string, () => unknown]>([
    [
      'text encoding',
      () => {
        const decoder = new TextDecoder();
        const bytes = new TextEncoder().encode('é€😀\0\ud800');
        const streamed = decoder.decode(bytes.subarray(0, 3), { stream: true }) + decoder.decode(bytes.subarray(3));
        return [[...bytes], streamed, new TextDecoder('utf-16le').decode(new Uint8Array([65, 0]).buffer)];
      },
    ],
    [
      'URL',
      () => {
        const url = new URL('../b c?x=1&x=é#h', 'https://User@Bücher.example:443/a/z/');
        url.searchParams.append('q', 'a b&c');
        url.port = '8080';
        return [url, url.origin, url.searchParams.getAll('x'), URL.canParse('nope')];
      },
    ],
    [
      'URLSearchParams',
      () => {
        const query = new URLSearchParams({ b: '1', a: '2' });
        query.append('b', '3');
        query.set('b', '+');
        query.sort();
        return [String(query), [...query], query.size, query.get('c'), new URLSearchParams('?a=%20+').get('a')];
      },
    ],
    ['base64', () => [btoa('ÿa'), atob('/2E=')]],
    [
      'structuredClone',
      () => {
        const value = { day: new Date(5), map: new Map([[1, new Set([2])]]), bytes: new Uint16Array([7]), self: {} };
        value.self = value;
        const copy = structuredClone(value);
        return [copy !== value, copy.self === copy, copy.day, [...copy.map.get(1)!], [...copy.bytes]];
      },
    ],
    [
      'timers and microtasks',
      async () => {
        const order: string[] = [];
        clearTimeout(setTimeout(() => order.push('cleared')));
        setTimeout((name) => order.push(name), 0, 'timer');
        queueMicrotask(() => order.push('microtask'));
        await new Promise((resolve) => setTimeout(resolve, 20));
        return order;
      },
    ],
  ])('gives what Node.js gives for %s', async (_name, code) => {
    expect((await run(code)).body).toEqual(JSON.parse(JSON.stringify(await code())));
  });

  it('has real randomness', async () => {
    const { body } = await run(() => [crypto.randomUUID(), new Set(crypto.getRandomValues(new Uint32Array(8))).size]);
    expect(body).toEqual([expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-4[\da-f-]{21}$/), 8]);
  });

  it('has no Node.js, and cannot import at run time', async () => {
    const { body } = await run(
      async ({ input }) => {
        // eslint-disable-next-line no-eval -- Hidden from the lint, as a plug-in could hide it.
        const attempts = input.map((name) => (0, eval)(`(async () => import('${name}'))()`).catch(String));
        return [
          ['process', 'require', 'fetch', 'vibeErpNatives'].filter((name) => name in globalThis),
          await Promise.all(attempts),
        ];
      },
      ['node:fs', 'runtime:/platform/plugins/guest/host.js'],
    );
    expect(body).toEqual([[], Array(2).fill(expect.stringContaining("Only 'vibe-erp/api/v1' can be imported"))]);
  });

  it('tags what it logs', async () => {
    await run(() => console.warn('%s plates', 3, { a: 1 }));
    await server.command.waitFor(/"level":"warn".*\[plugin:probe\] 3 plates \{\\"a\\":1\}/);
    expect(server.log.at(-1)).toMatchObject({ principal: 'user:admin' });
  });
});

describe('values that cross', () => {
  it('keeps bytes, dates, big integers and any text intact', async () => {
    const { body } = await run(async ({ jdbc }) => {
      const values = { bytes: new Uint8Array([9, 0, 255, 9]).subarray(1, 3), day: new Date(1e12), big: -(2n ** 62n) };
      const row = (await jdbc.queryForObject('SELECT :bytes AS bytes, :day AS day, :big AS big', values))!;
      return [[...(row.bytes as Uint8Array)], (row.day as Date).getTime(), row.big === values.big, '\0d5'];
    });
    expect(body).toEqual([[0, 255], 1e12, true, '\0d5']);
  });

  it('stores and reads back megabytes of bytes', async () => {
    const { body } = await run(async ({ files }) => {
      await files.put('plugin-probe/big.bin', 'application/octet-stream', new Uint8Array(6e6).fill(7));
      const { bytes } = (await files.get('plugin-probe/big.bin'))!;
      return [bytes.length, bytes.at(-1)];
    });
    expect(body).toEqual([6e6, 7]);
  });

  it("gives the plug-in the API's error classes, and lets it go on after a duplicate", async () => {
    const { body } = await run(async ({ jdbc, api }) => {
      const error = await jdbc.update("INSERT INTO note VALUES ('twin'), ('twin')").catch((thrown) => thrown);
      await jdbc.update("INSERT INTO note VALUES ('twin after')");
      return [
        error instanceof api.UniqueConstraintViolationError,
        error instanceof api.ConflictError,
        error.constraint,
      ];
    });
    expect(body).toEqual([true, true, 'note_pkey']);
    expect(await notes('twin')).toEqual(['twin after']);
  });

  it("answers with the status of the API's error that the plug-in throws, and rolls back", async () => {
    const reply = await run(async ({ jdbc, api }) => {
      await jdbc.update("INSERT INTO note VALUES ('invalid')");
      throw new api.ValidationError('No width.', [{ field: 'width', message: 'is missing' }]);
    });
    expect(reply.body).toMatchObject({ status: 400, message: 'No width.', errors: [{ field: 'width' }] });
    expect(await notes('invalid')).toEqual([]);
  });

  it('gives a failed render as a ReportRenderError', async () => {
    const { body } = await run(({ reports, api }) =>
      reports.renderPdf('reports/none.jrxml').catch((error) => [error instanceof api.ReportRenderError, error.message]),
    );
    expect(body).toEqual([true, expect.stringContaining('reports/none.jrxml')]);
  });

  it('refuses wrong arguments by name', async () => {
    const { body } = await run(({ files }) => files.put('plugin-probe/a', 'text/plain', 5 as never).catch(String));
    expect(body).toBe('TypeError: files.put: bytes: must be a Uint8Array or a string');
  });
});

describe('files', () => {
  it("reads the package's own files, and nothing outside", async () => {
    const { body } = await run(async ({ resources }) => [
      new TextDecoder().decode(await resources.read('./data/prices.txt')),
      await resources.read('../other/index.js').catch(({ name }) => name),
    ]);
    expect(body).toEqual(['é 12.30', 'NotFoundError']);
  });

  it("can neither read, list, replace nor delete another plug-in's files", async () => {
    await runIn(server.admin, 'other', ({ files }) => files.put('plugin-other/a.txt', 'text/plain', 'theirs'));
    const { body } = await run(async ({ files }) => {
      const attempts = ['plugin-other/a.txt', 'plugin-probe/../plugin-other/a.txt'].flatMap((key) => [
        files.get(key),
        files.put(key, 'text/plain', 'mine'),
        files.delete(key),
      ]);
      const outcomes = await Promise.allSettled(attempts);
      return [
        outcomes.filter((outcome) => 'value' in outcome && outcome.value),
        (await files.list('')).map(({ key }) => key),
      ];
    });
    expect(body[0]).toEqual([]);
    expect(body[1]).not.toContain('plugin-other/a.txt');
    expect((await server.admin.get('files/download?key=plugin-other/a.txt')).text).toBe('theirs');
  });
});

describe('transactions', () => {
  it('undoes only the unit that threw, though units and statements run at once', async () => {
    const { body } = await run(async ({ jdbc }) => {
      const add = (body) => jdbc.update('INSERT INTO note VALUES (:body)', { body: `unit ${body}` });
      const failure = new Error('no');
      const unit = (name, end) => jdbc.inTransaction(async () => (await add(`${name}1`), await add(`${name}2`), end()));
      const outcomes = await Promise.all([
        unit('a', () => Promise.reject(failure)).catch((error) => error === failure),
        add('between'),
        unit('b', () => unit('inner', () => Promise.reject(failure)).catch(() => 'caught')),
      ]);
      return outcomes;
    });
    expect(body).toEqual([true, 1, 'caught']);
    expect(await notes('unit')).toEqual(['unit b1', 'unit b2', 'unit between']);
  });

  it('undoes files and rows together in transaction.run', async () => {
    const { body } = await run(async ({ transaction, jdbc, files }) => {
      const failing = transaction.run(async () => {
        await jdbc.update("INSERT INTO note VALUES ('undone')");
        await files.put('plugin-probe/undone.txt', 'text/plain', 'a');
        throw new Error('no');
      });
      return [await failing.catch(String), await files.get('plugin-probe/undone.txt'), await transaction.run(() => 7)];
    });
    expect(body).toEqual(['Error: no', null, 7]);
    expect(await notes('undone')).toEqual([]);
  });

  it('finishes what was not awaited before it commits, and drops timers', async () => {
    await run(({ jdbc }) => {
      const add = (body) => jdbc.update('INSERT INTO note VALUES (:body)', { body });
      void add('loose 1').then(() => add('loose 2'));
      setTimeout(() => add('loose late'), 1500);
    });
    expect(await notes('loose')).toEqual(['loose 1', 'loose 2']);
  });

  it('runs a deadlocked call again, even if the plug-in catches the error', async () => {
    const crossing = async ({ jdbc, input }) => {
      for (const id of input) {
        await jdbc.update('UPDATE counter SET hits = hits + 1 WHERE id = :id', { id }).catch(() => undefined);
        // Gives the other call time to take its first lock.
        if (id === input[0]) await new Promise((resolve) => setTimeout(resolve, 600));
      }
    };
    const replies = await Promise.all([run(crossing, [1, 2]), run(crossing, [2, 1])]);
    expect(replies.map(({ status }) => status)).toEqual([200, 200]);
    expect(await server.sql('SELECT hits FROM plugin_probe.counter')).toEqual([{ hits: 2 }, { hits: 2 }]);
  });

  it('frees the place of an idempotent call whose client hung up, whether it was running or waiting', async () => {
    const code = String(() => new Promise((resolve) => setTimeout(resolve, 600)));
    const headers = { authorization: `Bearer ${server.admin.token}`, 'content-type': 'application/json' };
    const abandon = (key: string) =>
      fetch(`${server.url}/api/v1/plugins/probe/run`, {
        method: 'POST',
        headers: { ...headers, 'idempotency-key': key },
        body: JSON.stringify({ code }),
        signal: AbortSignal.timeout(300),
      });
    await Promise.allSettled([...'uvwxyz'].map(abandon));
    expect((await run(({ jdbc }) => jdbc.queryForObject('SELECT 1 AS one'))).body).toEqual({ one: 1 });
  });

  it('serves 50 calls at once', async () => {
    const add = ({ jdbc, input }) => jdbc.update('INSERT INTO note VALUES (:input)', { input });
    await Promise.all(Array.from({ length: 50 }, (_, index) => run(add, `many ${index}`)));
    expect(await notes('many')).toHaveLength(50);
  });
});

describe('a call that misbehaves costs only itself', () => {
  const TIME = /ran longer than its time limit of 2 s/;

  type Misbehaviour = [name: string, code: Parameters<typeof run>[0], cause: RegExp];

  async function expectOnlyItFails(...[, code, cause]: Misbehaviour) {
    expect(await causeOf(run(code))).toMatch(cause);
    expect((await server.admin.get('plugins/probe/ping')).body).toBe('pong');
  }

  it.concurrent.each<Misbehaviour>([
    [
      'an endless loop that catches',
      () => {
        for (;;)
          try {
            for (;;);
          } catch {
            continue;
          }
      },
      TIME,
    ],
    [
      'an endless chain of promises',
      async () => {
        for (;;) await null;
      },
      TIME,
    ],
    ['a long native built-in', () => Array.prototype.indexOf.call({ length: 2 ** 52 }, 1), TIME],
    ['a long sleep', () => new Promise((resolve) => setTimeout(resolve, 1e12)), TIME],
  ])('%s', expectOnlyItFails);

  it.each<Misbehaviour>([
    [
      'a flood of awaited host calls',
      async ({ jdbc }) => {
        for (;;) await jdbc.query('SELECT 1');
      },
      TIME,
    ],
    [
      'a flood of host calls not awaited',
      ({ jdbc }) => {
        for (;;) void jdbc.query('SELECT 1');
      },
      /10000 host calls|time limit/,
    ],
    [
      'a hog of buffers',
      () => {
        for (const all = []; ;) all.push(new Uint8Array(1e6));
      },
      /out of memory: the limit is 64 MB/,
    ],
    [
      'a hog of small objects',
      () => {
        for (let all = {}; ;) all = { all, more: new ArrayBuffer(16_000) };
      },
      /out of memory/,
    ],
    [
      'deep recursion',
      () =>
        (function dive() {
          return dive() + 1;
        })(),
      /stack overflow/,
    ],
    ['deep recursion in a built-in', () => JSON.parse('['.repeat(1e6)), /stack overflow/],
    ['a promise that never settles', () => new Promise(() => undefined), /can never settle/],
    ['a throwing timer', () => new Promise(() => setTimeout(() => JSON.parse('{'))), /expecting property name/],
    [
      'a value that contains itself',
      () => {
        const all: unknown[] = [];
        all.push(all);
        return all;
      },
      /contains itself/,
    ],
  ])('%s', expectOnlyItFails);

  it('logs at most 1000 lines', async () => {
    await run(() => {
      for (let line = 0; line < 20_000; line++) console.log('chatter');
    });
    await server.command.waitFor(/the rest are dropped/);
    expect(server.log.filter(({ message }) => message.endsWith('chatter'))).toHaveLength(1000);
  });

  it('leaves connections and instances for others while it is stuck, and commits nothing', async () => {
    const hold = async ({ jdbc, input }) => {
      await jdbc.inTransaction(async () => {
        await jdbc.update('INSERT INTO note VALUES (:input)', { input });
        await new Promise((resolve) => setTimeout(resolve, 1e6));
      });
    };
    let ended = 0;
    // A request with an Idempotency-Key takes its connection before it reaches the plug-in.
    const stuck = [{}, {}, { 'idempotency-key': 'a' }, { 'idempotency-key': 'b' }].map((headers, index) =>
      server.admin
        .post('plugins/probe/run', { code: String(hold), input: `stuck ${index}` }, headers)
        .finally(() => ended++),
    );
    const holding = "SELECT FROM pg_stat_activity WHERE datname = current_database() AND state = 'idle in transaction'";
    await vi.waitFor(async () => expect(await server.sql(holding)).toHaveLength(2), { timeout: 10_000 });

    const other = await runIn(server.admin, 'other', ({ jdbc }) => jdbc.queryForObject('SELECT 1 AS one'));
    const own = await server.admin.get('plugins/probe/ping');
    expect([other.body, own.body]).toEqual([{ one: 1 }, 'pong']);
    expect(ended).toBeLessThan(4);
    expect((await Promise.all(stuck)).map(({ status }) => status)).toEqual([500, 500, 500, 500]);
    expect(await notes('stuck')).toEqual([]);
  });
});
