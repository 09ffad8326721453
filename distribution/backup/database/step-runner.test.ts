import { expect, it } from 'vitest';
import { useDatabase } from '../../../test/database.js';
import { StepRunner } from './step-runner.js';

const database = await useDatabase();

/** Resolves to the warnings. */
function run(steps) {
  return database.transaction(async () => {
    const warnings: string[] = [];
    const runner = new StepRunner(await database.client(), new Map());
    await runner.run(steps);
    await runner.finish((text) => warnings.push(text));
    return warnings;
  });
}

it('falls back, and says so, where the rows or the PostgreSQL do not allow a step', async () => {
  const check = 'ALTER TABLE visit ADD CHECK (day > 1)';
  const warnings = await run([
    { sql: 'CREATE EXTENSION absent', otherwise: '' },
    { sql: 'CREATE TABLE visit AS SELECT 1 AS day' },
    { sql: check, otherwise: `${check} NOT VALID` },
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/^Left out .*absent/),
    expect.stringMatching(/^Not checked .*visit/),
  ]);
  await expect(database.query('INSERT INTO visit VALUES (0)')).rejects.toThrow('violates check constraint');
});

it('names a step that no other makes possible', async () => {
  const steps = [{ sql: 'CREATE VIEW lost AS TABLE nowhere' }, { sql: 'SELECT 1' }];
  await expect(run(steps)).rejects.toThrow('relation "nowhere" does not exist, in: CREATE VIEW lost');
});
