import { IsUppercase } from 'class-validator';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ValidationError } from '../../../api/v1/index.js';
import { loadCoreMessages } from '../../i18n/core-messages.js';
import { Field, Optional } from './field.js';
import {
  anyObject,
  boolean,
  date,
  decimal,
  instant,
  integer,
  listOf,
  locale,
  nullable,
  oneOf,
  text,
  uuid,
} from './field-types.js';
import { readBody, readQuery } from './read-shape.js';

loadCoreMessages([{ name: 'http', folder: new URL('..', import.meta.url) }]);

class Line {
  @Field(text({ max: 4 })) @IsUppercase() item!: string;
  @Optional(decimal({ places: 8 })) price?: string;
}

class Order {
  @Optional(listOf(Line, { max: 3 })) lines?: Line[];
  @Optional(Line) gift?: Line;
  @Optional(listOf(oneOf(['A', 'B']))) tags?: string[];
  @Optional(nullable(text())) note?: string | null;
  @Optional(integer({ min: 1 })) copies?: number;
  @Optional(boolean()) rush?: boolean;
  @Optional(date()) due?: string;
  @Optional(instant()) at?: Date;
  @Optional(uuid()) partner?: string;
  @Optional(locale()) language?: string;
  @Optional(anyObject()) ext?: object;
}

class RushOrder extends Order {
  @Field(text()) reason!: string;
}

function problemsOf(shape: typeof Order, body: unknown) {
  try {
    readBody(shape, body);
    return [];
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return error.errors.map(({ field, message }) => `${field}: ${message}`);
  }
}

describe('a body', () => {
  it('names every wrong field by its path', () => {
    expect(problemsOf(Order, { lines: [{ item: 'OK' }, {}, null], tags: ['A', 'C'], gift: { item: 'pen' } })).toEqual([
      'lines[1].item: is required',
      'lines[2]: must be an object',
      'gift.item: item must be uppercase',
      'tags[1]: must be one of A, B',
    ]);
  });

  it('refuses an unknown field, and lists the known ones', () => {
    expect(problemsOf(Order, { gift: { item: 'PEN', prise: 1, constructor: 1 } })).toEqual([
      'gift.prise: is not a known field; the fields are item, price',
      'gift.constructor: is not a known field; the fields are item, price',
    ]);
  });

  it('takes null as left out, unless the field can be cleared', () => {
    expect({ ...readBody(Order, { copies: null, note: null }) }).toStrictEqual({ note: null });
    expect(problemsOf(RushOrder, { reason: null })).toEqual(['reason: is required']);
  });

  it('checks inherited fields too', () => {
    expect(problemsOf(RushOrder, { reason: 'fair', rush: 'yes' })).toEqual(['rush: must be true or false']);
  });

  it('hands a free-form object over unchanged', () => {
    const ext = { constructor: 'x', toString: 1 };
    expect(readBody(Order, { ext }).ext).toBe(ext);
  });

  it.each([
    [12.3, '12.3'],
    ['12.30', '12.30'],
    [1e-7, '0.0000001'],
    ['-123456789012345.12345678', '-123456789012345.12345678'],
  ])('gives the decimal %j as the exact string %j', (price, expected) => {
    expect(readBody(Line, { item: 'A', price }).price).toBe(expected);
  });

  it.each(['1,5', '1e3', '', 'NaN', '0.123456789', 1e21, JSON.parse('123456789012.12345678')])(
    'refuses the decimal %j',
    (price) => {
      expect(() => readBody(Line, { item: 'A', price })).toThrow('price: must be a decimal');
    },
  );

  it.each([
    ['due', '2030-02-30'],
    ['due', '31.01.2030'],
    ['at', '2030-02-30T00:00:00Z'],
    ['at', '2030-01-31T12:00:00'],
    ['note', '   '],
    ['copies', 2 ** 31],
    ['language', 'not a tag'],
    ['lines', Array(4).fill({ item: 'A' })],
  ])('refuses %s = %j', (field, value) => {
    expect(() => readBody(Order, { [field]: value })).toThrow(`${field}: must be`);
  });

  it('fails with nothing but a 400, whatever JSON it is given', () => {
    const names = ['lines', 'gift', 'tags', 'note', 'copies', 'rush', 'due', 'at', 'partner', 'language', 'ext'];
    const bodies = fc.oneof(fc.jsonValue(), fc.dictionary(fc.constantFrom(...names), fc.jsonValue()));
    fc.assert(
      fc.property(bodies, (body) => Array.isArray(problemsOf(Order, body))),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('a query', () => {
  it('converts its text, and passes over empty and unknown parameters', () => {
    const query = { copies: '3', rush: 'false', tags: 'A', at: '2030-01-31T12:00:00+02:00', note: '', limit: '5' };
    expect({ ...readQuery(Order, query) }).toStrictEqual({
      copies: 3,
      rush: false,
      tags: ['A'],
      at: new Date('2030-01-31T10:00:00Z'),
    });
  });
});
