import 'reflect-metadata';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { ENTITIES } from './sections.js';

const read = (yaml: string) => JSON.parse(JSON.stringify(ENTITIES.schema.parse(parse(yaml))));

it("reads how an entity's screens are drawn", () => {
  const entity = { name: 'Press', path: '/shop/presses', columns: ['code'], access: { read: 'shop.press.read' } };
  expect(read(JSON.stringify(entity))).toEqual(entity);
});

it("reads a record's buttons and lists", () => {
  const actions = [{ name: 'clean', endpoint: '/presses/{id}/clean', when: { status: ['IDLE'] } }];
  const lists = [{ name: 'jobs', endpoint: '/presses/{id}/jobs', columns: ['code'], actions }];
  expect(read(JSON.stringify({ name: 'Press', actions, lists }))).toEqual({ name: 'Press', actions, lists });
});

it.each([
  'actions: [{ name: idle }]',
  'actions: [{ name: out, endpoint: "/{id}/../../identity/users" }]',
  'path: https://example.com',
  'endpoint: /../files',
  'columns: 3',
  'access: all',
  'schema: &a { items: *a }',
])('passes over %s, as over an unknown key', (line) => {
  expect(read(`name: Press\n${line}`)).toEqual({ name: 'Press' });
});
