import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { lockDataFolder } from './lock-data-folder.js';

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp-lock-'));
afterAll(() => fs.rmSync(root, { recursive: true }));

it.each([
  ['a short path', 'data'],
  ['a path too long for a socket', 'ü'.repeat(100)],
])('lets one contender in at a time, in %s', async (_, name) => {
  const turns = [];
  const contend = async () => {
    const unlock = await lockDataFolder(path.join(root, name), 30_000);
    turns.push('in');
    await new Promise((resolve) => setTimeout(resolve, 20));
    turns.push('out');
    unlock();
  };
  await Promise.all([contend(), contend(), contend()]);
  expect(turns).toEqual(['in', 'out', 'in', 'out', 'in', 'out']);
});

it('knows a folder that is reached by another name', async () => {
  const unlock = await lockDataFolder(path.join(root, 'real'), 0);
  fs.symlinkSync('real', path.join(root, 'alias'));
  await expect(lockDataFolder(path.join(root, 'alias'), 0)).rejects.toThrow(
    `another vibe-erp (process ${process.pid})`,
  );
  unlock();
});

it('creates the data folder for its owner alone', async () => {
  (await lockDataFolder(path.join(root, 'new/data'), 0))();
  expect(fs.statSync(path.join(root, 'new/data')).mode & 0o777).toBe(0o700);
});
