import 'reflect-metadata';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { useDatabase } from '../../test/database.js';
import { runInCall, systemCall } from '../context/call-context.js';
import { ExtFilter } from '../entities/fields/ext-filter.js';
import { MetadataRegistry } from '../metadata/metadata-registry.js';
import { CUSTOM_FIELDS } from '../metadata/sections.js';
import { AuditTriggers } from './audit-triggers.js';
import { auditModule } from './audit.module.js';

@Entity('shop__order')
class Order {
  @PrimaryColumn('text') id!: string;
  @Column('numeric', { name: 'net_total' }) netTotal!: string;
  @Column('jsonb') ext!: object;
}

const database = await useDatabase([{ ...auditModule, entities: [Order] }]);
await database.query(`
  CREATE TABLE shop__order (id text PRIMARY KEY, net_total numeric, ext jsonb, version integer);
  CREATE TABLE shop__line (id integer PRIMARY KEY, order_id text, quantity numeric, access_token text)`);
const registry = new MetadataRegistry();
const content = `
entities: [{ name: Order, table: shop__order, parts: [{ name: lines, table: shop__line, parent: order_id }] }]
customFields: [{ entity: Order, key: rush, type: boolean }, { entity: Order, key: weight, type: decimal }]`;
registry.register('core:shop', [{ path: 'metadata.yml', content }]);
await new AuditTriggers(database, registry).onModuleInit();

const orders = database.repository(Order);
const as = (actor: string, work: () => unknown) => runInCall(systemCall(actor), () => database.transaction(work));
const trailOf = (id: string) =>
  database.query('SELECT actor, action, part, before, after FROM audit__entry WHERE record_id = $1 ORDER BY id', [id]);

describe('a declared table', () => {
  it('is audited on every write path, with exact decimals and only what changed', async () => {
    await as('a', () => orders.save({ id: 'A', netTotal: '12345678901234567.80', ext: { rush: true } }));
    await as('b', () => orders.update('A', { ext: { rush: true, weight: '2' } }));
    await as('c', () => database.query(`UPDATE shop__order SET version = 2 WHERE id = 'A'`));
    await as('d', () => database.query(`INSERT INTO shop__line VALUES (1, 'A', 2.50)`));
    await database.query(`DELETE FROM shop__order WHERE id = 'A'`);
    expect(await trailOf('A')).toMatchObject([
      { actor: 'system:a', action: 'create', after: { netTotal: '12345678901234567.80', 'ext.rush': true } },
      { actor: 'system:b', action: 'update', before: { 'ext.weight': null }, after: { 'ext.weight': '2' } },
      { actor: 'system:d', action: 'create', part: 'lines', after: { quantity: '2.50' } },
      { actor: 'system:database', action: 'delete', after: null },
    ]);
  });

  it('shows that a secret changed, in a column or a custom field, but never its value', async () => {
    await database.query(`
      INSERT INTO shop__order (id, ext) VALUES ('S', '{"api_key": "one", "rush": true}');
      INSERT INTO shop__line VALUES (2, 'S', 1, NULL);
      UPDATE shop__line SET access_token = 'two' WHERE id = 2;
      UPDATE shop__line SET quantity = 1.0 WHERE id = 2;
      UPDATE shop__order SET ext = '{"api_key": "three", "rush": true}', net_total = 5 WHERE id = 'S';
      DELETE FROM shop__line WHERE id = 2`);
    expect((await trailOf('S')).map(({ before, after }) => [before, after])).toEqual([
      [null, { 'ext.api_key': '[hidden]', 'ext.rush': true }],
      [null, { orderId: 'S', quantity: '1' }],
      [{ accessToken: '[hidden]' }, { accessToken: '[hidden]' }],
      [
        { 'ext.api_key': '[hidden]', netTotal: null },
        { 'ext.api_key': '[hidden]', netTotal: '5' },
      ],
      [{ orderId: 'S', quantity: '1.0', accessToken: '[hidden]' }, null],
    ]);
  });

  it('names the actor of each statement, and nothing that was undone', async () => {
    const write = (actor: string, netTotal: string) => as(actor, () => orders.upsert({ id: 'B', netTotal }, ['id']));
    await as('worker', async () => {
      await expect(database.savepoint(() => write('starter', '1').then(() => write('starter', 'x')))).rejects.toThrow();
      await write('starter', '2');
      await orders.update('B', { netTotal: '3' });
    });
    expect(await trailOf('B')).toMatchObject([
      { actor: 'system:starter', after: { netTotal: '2' } },
      { actor: 'system:worker', after: { netTotal: '3' } },
    ]);
  });

  it('can be filtered by custom fields through its repository', async () => {
    await orders.insert(['1.50', '20'].map((weight) => ({ id: weight, ext: { rush: true, weight } })));
    const filter = ExtFilter.read('Order', registry.list(CUSTOM_FIELDS), { 'ext.rush': 'true', 'ext.weight.lt': '3' });
    expect(await filter.applyTo(orders.createQueryBuilder('order')).getMany()).toMatchObject([{ id: '1.50' }]);
  });

  it('must exist', async () => {
    const mistaken = new MetadataRegistry();
    mistaken.register('core:shop', [{ path: 'metadata.yml', content: 'entities: [{ name: Order, table: typo }]' }]);
    await expect(new AuditTriggers(database, mistaken).onModuleInit()).rejects.toThrow('Order needs a table typo');
  });
});

it.each(["UPDATE audit__entry SET actor = 'x'", 'DELETE FROM audit__entry', 'TRUNCATE audit__entry'])(
  'the database refuses %s',
  (statement) => expect(database.query(statement)).rejects.toThrow('append-only'),
);
