import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { Command } from '../../test/harness/command.js';
import { findBreaks } from './find-breaks.js';
import { withoutProse } from './without-prose.js';

const json = (name) => ({ 'application/json': { schema: { $ref: `#/components/schemas/${name}` } } });
const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] });

/** A small document, after `change` has had its parts. */
function documentWith(change = () => {}) {
  const input = {
    type: 'object',
    properties: {
      description: { type: 'string', maxLength: 200 },
      kind: { type: 'string', enum: ['A', 'B'] },
      price: { type: ['string', 'number'] },
      count: orNull({ type: 'integer', minimum: 0 }),
    },
    required: ['kind'],
  };
  const output = {
    type: 'object',
    properties: {
      id: { type: 'string', format: 'uuid' },
      status: { type: 'string', enum: ['OPEN', 'DONE'] },
      parts: { type: 'array', items: { $ref: '#/components/schemas/Note' } },
    },
    required: ['id'],
  };
  const route = {
    summary: 'Add a note',
    'x-permission': 'notes.create',
    parameters: [{ name: 'dryRun', in: 'query', required: false, schema: { type: 'boolean' } }],
    requestBody: { required: false, content: json('NewNote') },
    responses: { 201: { headers: { Link: {} }, content: json('Note') } },
  };
  const document = {
    security: [{ bearer: [] }],
    paths: { '/notes/{id}': { post: route } },
    components: { schemas: { NewNote: input, Note: output } },
  };
  change({ document, route, input, output, takes: input.properties, gives: output.properties });
  return withoutProse(document);
}

it.each([
  ['the route is gone', ({ document }) => (document.paths = {})],
  ['it needed notes.create, and now needs notes.manage', ({ route }) => (route['x-permission'] = 'notes.manage')],
  ['query dryRun is gone', ({ route }) => route.parameters.pop()],
  ['query dryRun is newly required', ({ route }) => (route.parameters[0].required = true)],
  ['query dryRun no longer takes boolean', ({ route }) => (route.parameters[0].schema.type = 'string')],
  ['body is newly required', ({ route }) => (route.requestBody.required = true)],
  ['body is no longer application/json', ({ route }) => delete route.requestBody],
  ['body newly requires price', ({ input }) => input.required.push('price')],
  ['body.description is gone', ({ takes }) => delete takes.description],
  ['body.description has the maxLength 100, and had 200', ({ takes }) => (takes.description.maxLength = 100)],
  ['body.description has the minLength 1, and had none', ({ takes }) => (takes.description.minLength = 1)],
  ['body.description has the pattern ^a, and had none', ({ takes }) => (takes.description.pattern = '^a')],
  ['body.description now takes only X', ({ takes }) => (takes.description.enum = ['X'])],
  ['body.kind has lost the value B', ({ takes }) => takes.kind.enum.pop()],
  ['body.price no longer takes number', ({ takes }) => (takes.price.type = ['string', 'integer'])],
  ['body.count no longer takes null', ({ takes }) => (takes.count = takes.count.anyOf[0])],
  ['body.count has the minimum 1, and had 0', ({ takes }) => (takes.count.anyOf[0].minimum = 1)],
  ['answer 201 is gone', ({ route }) => (route.responses = { 200: route.responses[201] })],
  ['answer 201 has lost the header Link', ({ route }) => delete route.responses[201].headers],
  ['answer 201 may now lack id', ({ output }) => output.required.pop()],
  ['answer 201.id is gone', ({ gives }) => delete gives.id],
  ['answer 201.id may now be null', ({ gives }) => (gives.id = orNull(gives.id))],
  ['answer 201.id is no longer a uuid', ({ gives }) => delete gives.id.format],
  ['answer 201.status has lost the value DONE', ({ gives }) => gives.status.enum.pop()],
])('finds that %s', (text, change) => {
  const breaks = findBreaks(documentWith(), documentWith(change));
  // A note's parts are notes, so a break of the answer shows there too.
  expect(breaks.filter((line) => !line.includes('.parts[]'))).toEqual([`POST /notes/{id}: ${text}`]);
});

it('finds a break inside a list', () => {
  const changed = documentWith(({ gives }) => (gives.parts.items = { type: 'object' }));
  expect(findBreaks(documentWith(), changed)).toContain('POST /notes/{id}: answer 201.parts[].id is gone');
});

it('lets routes, fields and values be added, limits be widened, and names that no client sees be changed', () => {
  const wider = documentWith(({ document, route, input, takes, gives }) => {
    document.paths = { '/notes/{noteId}': { post: route, put: route } };
    document.components.schemas.Draft = input;
    route.requestBody.content = json('Draft');
    input.required = [];
    takes.description = orNull({ type: 'string', maxLength: 500 });
    takes.count.anyOf[0] = { type: 'number' };
    takes.kind.enum.push('C');
    takes.color = gives.color = { type: 'string' };
    gives.status.enum.push('LATE');
  });
  expect(findBreaks(documentWith(), wider)).toEqual([]);
});

it('fails until an addition is recorded, and does not record a break unasked', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'openapi-report-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const [baseline, current] = ['baseline.json', 'current.json'].map((name) => path.join(folder, name));
  const check = (document, ...flags) => {
    fs.writeFileSync(current, JSON.stringify(document));
    return new Command([
      process.execPath,
      path.join(import.meta.dirname, 'main.js'),
      baseline,
      current,
      ...flags,
    ]).result();
  };
  fs.writeFileSync(baseline, JSON.stringify({ paths: {} }));

  expect(await check(documentWith())).toMatchObject({ code: 1, stderr: expect.stringContaining('openapi:report') });
  expect((await check(documentWith(), '--update')).code).toBe(0);
  expect(await check({ paths: {} }, '--update')).toMatchObject({ code: 1, stderr: expect.stringContaining('is gone') });
  expect((await check(documentWith())).code).toBe(0);
});
