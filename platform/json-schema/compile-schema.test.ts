import { describe, expect, it } from 'vitest';
import { compileSchema } from './compile-schema.js';
import { FOR_FORM, FOR_TOPIC } from './schema-use.js';

const compileForm = (schema) => compileSchema(schema, FOR_FORM);
const withField = (field: object) => ({ properties: { a: field } });

describe("a form's schema", () => {
  it.each([
    [withField({ $ref: 'other.json#/a' }), 'schema.properties.a.$ref: must point at a part of this schema'],
    [{ $ref: '#/stash', stash: {} }, 'must point at a part of this schema'],
    [{ allOf: [{ $ref: '#' }] }, 'refers to itself without end'],
    [{ $async: true }, 'schema.$async: is not supported'],
    [{ $schema: 'mine' }, 'must name JSON Schema draft-07'],
    [withField({ minimum: 'one' }), 'schema.properties.a.minimum: must be number'],
    [withField({ pattern: '(?=a)b' }), 'no look-around or back-reference'],
    [{ anyOf: Array.from({ length: 1000 }, () => ({})) }, 'at most 1000 subschemas'],
  ])('is refused: case %#', (schema, message) => {
    expect(() => compileForm(schema)).toThrow(message);
  });

  it('is stopped when references multiply its work', () => {
    const twice = (level: number) => ({
      allOf: [{ $ref: `#/$defs/d${level + 1}` }, { $ref: `#/$defs/d${level + 1}` }],
    });
    const $defs = Object.fromEntries(Array.from({ length: 60 }, (_, level) => [`d${level}`, twice(level)]));
    expect(() => compileForm({ $ref: '#/$defs/d0', $defs: { ...$defs, d60: {} } })).toThrow('takes more than 200 ms');
  });

  it.each([
    [{ pattern: '^(a+)+$' }, 'aaa', `${'a'.repeat(5000)}!`],
    [{ pattern: '^\\p{L}\\u00e9$' }, 'üé', '1é'],
    [{ multipleOf: 0.01 }, 19.99, 19.995],
    [{ format: 'date' }, '2030-02-28', '2030-02-30'],
    [{ format: 'email' }, 'a@example.com', 'a@'],
    [{ format: 'uri' }, 'urn:a', 'a b'],
    [{ format: 'unheard-of', enum: ['x'] }, 'x', 'y'],
  ])('tells right from wrong by %j', (field, right, wrong) => {
    const check = compileForm(withField(field));
    expect(check({ a: right })).toEqual([]);
    expect(check({ a: wrong })).toMatchObject([{ field: 'a' }]);
  });

  it('names each wrong field, through references, in the 2020-12 dialect too', () => {
    const check = compileForm({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      properties: { lines: { items: { $ref: '#/$defs/line' } } },
      $defs: { line: { properties: { count: { minimum: 1 } }, required: ['item'], unevaluatedProperties: false } },
    });
    expect(check({ lines: [{ count: 0, extra: 1 }] })).toEqual([
      { field: 'lines[0].item', message: 'is required' },
      { field: 'lines[0].count', message: 'must be >= 1' },
      { field: 'lines[0].extra', message: 'is not a field of this form' },
    ]);
  });
});

describe("a topic's schema", () => {
  it('may name its dialect and use references, and names fields under payload', () => {
    const schema = {
      $schema: 'http://json-schema.org/draft-07/schema#',
      title: 'Order confirmed',
      properties: { tags: { $ref: '#/definitions/tags' } },
      definitions: { tags: { type: 'array', uniqueItems: true } },
    };
    expect(compileSchema(schema, FOR_TOPIC)({ tags: ['a', 'a'] })).toMatchObject([{ field: 'payload.tags' }]);
  });

  it('is refused for a misspelt keyword', () => {
    expect(() => compileSchema({ requried: ['a'] }, FOR_TOPIC)).toThrow('unknown keyword: "requried"');
  });
});
