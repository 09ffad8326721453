import { describe, expect, it } from 'vitest';
import { useServer } from '../../test/server.js';

const server = await useServer();
const { admin } = server;

const good = (code, more = {}) => ({ code, name: code, itemType: 'GOOD', baseUomCode: 'ea', ...more });
const createItem = async (code, more = {}) => {
  const reply = await admin.post('catalog/items', good(code, more));
  expect(reply.status, reply.text).toBe(201);
  return reply.body;
};
const codesOf = async (query) => (await admin.get(`catalog/items?${query}`)).body.map(({ code }) => code);
await admin.post('metadata/custom-fields', { entity: 'Item', key: 'weight', type: 'integer' });

describe('an item', () => {
  it('needs only a code, a name, a type and one of the 15 units that are there at first', async () => {
    const units = (await admin.get('catalog/uoms')).body;
    expect(units).toHaveLength(15);
    expect(units).toContainEqual(expect.objectContaining({ code: 'g', dimension: 'mass', factor: 1, divisor: 1000 }));
    const item = await createItem('PLAIN');
    expect(item).toMatchObject({ ...good('PLAIN'), salesPrice: null, ext: {}, archived: false, version: 1 });
    expect((await admin.get(`catalog/items/${item.id}`)).body).toEqual(item);
  });

  it("shows prices with the currency's places, or more", async () => {
    const item = await createItem('PRICED', { salesPrice: 12.3, purchasePrice: '0.0125' });
    expect(item).toMatchObject({ salesPrice: '12.30', purchasePrice: '0.0125' });
  });

  it('is created once, however many ask at once and in whatever letter case', async () => {
    const replies = await Promise.all(
      ['RACE', 'RACE', 'race', 'Race'].map((code) => admin.post('catalog/items', good(code))),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
    const again = await admin.post('catalog/items', good('RACE'), { 'accept-language': 'de' });
    expect(again.body.message).toBe('Artikel „RACE“ existiert bereits.');
  });

  it.each([
    [{ baseUomCode: 'furlong' }, "baseUomCode: Unit 'furlong' does not exist (there are cm, ea, g,"],
    [{ taxRateCode: 'VAT' }, "taxRateCode: Tax rate 'VAT' does not exist"],
    [{ salesPrice: '-1' }, 'salesPrice: must be zero or more'],
    [{ code: ' PADDED' }, 'code: must be a code'],
    [{ ext: { weight: 'x' } }, "ext.weight: not a valid integer: 'x'"],
    [{ ext: { height: 1 } }, "ext contains undeclared key(s) for 'Item': [height]"],
    [{ units: [{ uomCode: 'kg', quantity: 0, baseQuantity: 1 }] }, 'units[0].quantity: must be above zero'],
    [
      { units: ['kg', 'g'].map((uomCode) => ({ uomCode, quantity: 1, baseQuantity: 1 })) },
      'units[1].uomCode: g already converts to ea',
    ],
  ])('is refused with %j', async (wrong, expected) => {
    const reply = await admin.post('catalog/items', good('WRONG', wrong));
    expect([reply.status, reply.body.message]).toEqual([400, expect.stringContaining(expected)]);
  });

  it('changes only in what a change names, and null clears a value', async () => {
    const { id } = await createItem('EDITED', { description: 'Old', barcode: '0012', ext: { weight: 3 } });
    const { body } = await admin.patch(`catalog/items/${id}`, { name: 'New', description: null });
    expect(body).toMatchObject({ name: 'New', description: null, barcode: '0012', ext: { weight: 3 }, version: 2 });
    expect((await admin.patch(`catalog/items/${id}`, { baseUomCode: 'kg' })).status).toBe(400);
  });

  it('refuses null for a field that cannot be cleared, and changes nothing', async () => {
    const { id } = await createItem('NAMED', { description: 'Old' });
    const reply = await admin.patch(`catalog/items/${id}`, { name: null, description: 'New', version: null });
    expect([reply.status, reply.body.errors]).toMatchObject([400, [{ field: 'name', message: 'is required' }]]);
    expect((await admin.get(`catalog/items/${id}`)).body).toMatchObject({ description: 'Old', version: 1 });
  });

  it('takes one of several changes to the same version', async () => {
    const { id, version } = await createItem('CONTESTED');
    const replies = await Promise.all(
      ['a', 'b', 'c'].map((name) => admin.patch(`catalog/items/${id}`, { name, version })),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
    expect((await admin.get(`catalog/items/${id}`)).body).toEqual(replies.find(({ status }) => status === 200).body);
  });

  it('leaves the list while it is archived', async () => {
    const { id } = await createItem('RETIRED');
    expect((await admin.post(`catalog/items/${id}/archive`)).body.archived).toBe(true);
    expect(await codesOf('code=RETIRED')).toEqual([]);
    expect(await codesOf('archived=true')).toEqual(['RETIRED']);
    expect(await codesOf('archived=all&code=RETIRED')).toEqual(['RETIRED']);
    await admin.post(`catalog/items/${id}/restore`);
    expect(await codesOf('code=RETIRED')).toEqual(['RETIRED']);
  });
});

describe('a list', async () => {
  await createItem('L-1', { name: 'Grüne Ölfarbe 100%', salesPrice: 9, ext: { weight: 10 } });
  await createItem('L-2', { name: 'Red paint', salesPrice: 10, ext: { weight: 9 } });
  await createItem('L-3', { name: 'Painting', itemType: 'SERVICE', baseUomCode: 'h' });

  it.each([
    ['search=PAINT', ['L-2', 'L-3']],
    ['search=ölfarbe GRÜNE', ['L-1']],
    ['search=%25', ['L-1']],
    ['itemType=SERVICE', ['L-3']],
    ['code=L-3&code=L-1', ['L-1', 'L-3']],
    ['search=L-&salesPrice.gte=9.5', ['L-2']],
    ['ext.weight.gt=9', ['L-1']],
    ['search=L-&sort=-salesPrice', ['L-2', 'L-1', 'L-3']],
    ['search=L-&sort=ext.weight', ['L-2', 'L-1', 'L-3']],
  ])('answers ?%s', async (query, expected) => expect(await codesOf(query)).toEqual(expected));

  it('pages, and counts what the filter leaves', async () => {
    const { body, headers } = await admin.get('catalog/items?search=L-&limit=1&offset=1');
    expect([body[0].code, headers.get('x-total-count')]).toEqual(['L-2', '3']);
    expect(headers.get('link')).toContain('search=L-&limit=1&offset=2>; rel="next"');
  });

  it.each(['sort=code;x', 'itemType=THING', 'salesPrice=cheap', 'id=7', 'format=pdf'])('refuses ?%s', async (query) => {
    expect((await admin.get(`catalog/items?${query}`)).status).toBe(400);
  });

  it('has its filters in the OpenAPI document', async () => {
    const { parameters } = (await admin.get('_meta/openapi.json')).body.paths['/api/v1/catalog/items'].get;
    expect(parameters.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['search', 'format', 'itemType', 'limit']),
    );
  });
});
