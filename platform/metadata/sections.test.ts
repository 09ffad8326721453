import 'reflect-metadata';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { ENTITIES } from './sections.js';

const read = (yaml: string) => JSON.parse(JSON.stringify(ENTITIES.schema.parse(parse(yaml))));

it("reads how an entity's screens are drawn", () => {
  const entity = { name: 'Press', path: '/shop/presses', columns: ['code'], access: { read: 'shop.press.read' } };
  expect(read(JSON.stringify(entity))).toEqual(entity);
});

it.each(['path: https://example.com', 'endpoint: /../files', 'columns: 3', 'access: all', 'schema: &a { items: *a }'])(
  'passes over %s, as over an unknown key',
  (line) => {
    expect(read(`name: Press\n${line}`)).toEqual({ name: 'Press' });
  },
);
