import { expect, it } from 'vitest';
import { useDatabase } from '../../test/database.js';
import { listParameter } from './list-parameter.js';

const database = await useDatabase([], { poolSize: 1 });

it('drops a plan that was made for a small table once the table has grown', async () => {
  await database.query(`
    CREATE TABLE growing (id integer PRIMARY KEY) WITH (autovacuum_enabled = false);
    INSERT INTO growing VALUES (1); ANALYZE growing;
    PREPARE first_row AS SELECT FROM growing WHERE id = 1`);
  const plan = async () => JSON.stringify(await database.query('EXPLAIN EXECUTE first_row'));
  expect(await plan()).toContain('Seq Scan');

  await database.query('INSERT INTO growing SELECT generate_series(2, 10000)');
  for (let use = 0; use < 400; use++) await database.query('SELECT');
  expect(await plan()).toContain('Index');
});

it('keeps the plan of a statement whose list holds one value', async () => {
  await database.query('CREATE TABLE coded (code text PRIMARY KEY)');
  const statement = { name: 'coded', text: `SELECT FROM coded WHERE code = ANY(${listParameter(1, 'text')})` };
  for (let run = 0; run < 20; run++) await database.query(statement, [['A']]);
  const plans = await database.query(`SELECT custom_plans FROM pg_prepared_statements WHERE name = 'coded'`);
  // PostgreSQL always plans the first five runs.
  expect(plans).toEqual([{ custom_plans: '5' }]);
});
