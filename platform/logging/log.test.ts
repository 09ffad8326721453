import { PassThrough, Writable } from 'node:stream';
import { expect, it } from 'vitest';
import { runInCall, systemCall } from '../context/call-context.js';
import { Log } from './log.js';
import { nestLogger } from './nest-logger.js';

function written(write, level = 'info') {
  const output = new PassThrough({ highWaterMark: 1_000_000 });
  write(Log.create(level, output));
  return String(output.read())
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

it("marks a line with its call's correlation id and principal", () => {
  const call = systemCall('scheduler');
  expect(written((log) => runInCall(call, () => log.child({ plugin: 'shop' }).info('Ran', { rows: 2 })))).toEqual([
    {
      level: 'info',
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      plugin: 'shop',
      correlationId: call.correlationId,
      principal: 'system:scheduler',
      details: { rows: 2 },
      message: 'Ran',
    },
  ]);
});

it('lets neither a message nor its details forge a line or a field', () => {
  const message = '100%s done\n{"level":"error"}';
  const lines = written((log) => log.info(message, { level: 'error', principal: 'user:admin' }));
  expect(lines).toMatchObject([{ level: 'info', message }]);
  expect(lines[0].principal).toBeUndefined();
});

it('hides secrets by their key at any depth, and inside text', () => {
  const details = { user: { name: 'ada', newPassword: 'x' }, list: [{ refreshToken: 'x', 'X-Api-Key': 'x' }] };
  const [line] = written((log) => log.warn('postgres://erp:p@ss@db/erp with Bearer abcdefgh.ijklmnop.qrst', details));
  expect(line.message).toBe('postgres://erp:[hidden]@db/erp with Bearer [hidden]');
  expect(line.details).toEqual({
    user: { name: 'ada', newPassword: '[hidden]' },
    list: [{ refreshToken: '[hidden]', 'X-Api-Key': '[hidden]' }],
  });
});

it("keeps an error's stack and causes, and drops the values attached to it", () => {
  const cause = Object.assign(new Error('duplicate'), { code: '23505', parameters: ['a salary'] });
  const [{ details }] = written((log) => log.error('Failed', new Error('outer', { cause })));
  expect(details.cause).toEqual({ name: 'Error', message: 'duplicate', code: '23505', stack: cause.stack });
});

it('cuts cycles, bytes and long lists short', () => {
  const details = { bytes: Buffer.alloc(5000), list: Array(5000).fill(1) };
  const [line] = written((log) => log.info('Big', Object.assign(details, { self: details })));
  expect(line.details).toEqual({ bytes: '[5000 bytes]', list: Array(100).fill(1), self: '[…]' });
});

it("shows Nest's warnings, and its routine lines only when debugging", () => {
  const write = (log) => {
    nestLogger(log).log('Mapped a route', 'Router');
    nestLogger(log).warn('Odd', 'Router');
  };
  expect(written(write).map((line) => line.message)).toEqual(['Odd']);
  expect(written(write, 'debug').map((line) => line.message)).toEqual(['Mapped a route', 'Odd']);
});

it('holds at most 16 MB for a reader that has stalled', () => {
  const stalled = new Writable({ write: () => undefined });
  const log = Log.create('info', stalled);
  for (let line = 0; line < 2000; line++) log.info('x'.repeat(16_000));
  expect(Math.round(stalled.writableLength / 2 ** 20)).toBe(16);
});
