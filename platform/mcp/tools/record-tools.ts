import { z } from 'zod';
import { NotFoundError, ValidationError } from '../../../api/v1/index.js';
import type { RouteCall } from '../api/call-route.js';
import { VERBS, type RoutedEntity, type Verb } from '../api/entity-routes.js';
import { refuseUnknownFilters } from '../api/filters.js';
import { mayCall, type Operation } from '../api/operations.js';
import { changeResult, dataResult, pageResult, readResult } from './results.js';
import { defineTool, idempotencyKey, jsonObject, paging, type Tool, type Workbench } from './tool.js';

const entity = z.string().max(200).describe('Its name, from list_entities.');
const id = z.string().min(1).max(200).describe("The record's id, from find_records.");
const idUnlessSingle = id.optional().describe("The record's id. None for an entity with one record, such as Company.");
const scalar = z.union([z.string().max(1000), z.number(), z.boolean()]);

const allowedVerbs = ({ verbs }: RoutedEntity) => VERBS.filter((verb) => mayCall(verbs[verb]));
const allowedActions = ({ actionRoutes }: RoutedEntity) =>
  [...actionRoutes.keys()].filter((name) => mayCall(actionRoutes.get(name)));
const isReachable = (entity: RoutedEntity) => allowedVerbs(entity).length + allowedActions(entity).length > 0;

const forAnyEntity = (test: (entity: RoutedEntity) => boolean) => async (workbench: Workbench) =>
  (await workbench.entities()).some(test);
const mayAnywhere = (verb: Verb) => forAnyEntity(({ verbs }) => mayCall(verbs[verb]));

export const RECORD_TOOLS: readonly Tool[] = [
  defineTool({
    name: 'list_entities',
    description: 'List the kinds of record that you can work with, and what you may do with each. Start here.',
    effect: 'reads',
    input: {},
    isUsable: forAnyEntity(isReachable),
    async run(_input, workbench) {
      const entities = (await workbench.entities()).filter(isReachable).map((each) => {
        const { name, label, description } = each;
        return { name, label, description, can: allowedVerbs(each), actions: allowedActions(each) };
      });
      return dataResult({ entities });
    },
  }),
  defineTool({
    name: 'describe_entity',
    description:
      "Get an entity's fields, its filters, and the JSON Schema of the data that creating, updating and each action take. Custom fields are in a record's `ext`.",
    effect: 'reads',
    input: { entity },
    isUsable: forAnyEntity(isReachable),
    run: async (input, workbench) => dataResult(await workbench.describe(await entityNamed(input.entity, workbench))),
  }),
  defineTool({
    name: 'find_records',
    description: 'Search, filter and sort the records of an entity. Gives one page of them, and their total number.',
    effect: 'reads',
    input: {
      entity,
      search: z.string().max(200).optional().describe('Words that must all occur, as in a code or a name.'),
      filters: z
        .record(z.string().max(200), z.union([scalar, z.array(scalar).max(200)]))
        .optional()
        .describe('As describe_entity lists them. A list means any of its values: {"status": ["DRAFT", "CONFIRMED"]}.'),
      sort: z.string().max(200).optional().describe('Fields, separated by commas. A leading - reverses one.'),
      fields: z.array(z.string()).max(100).optional().describe('Return only these fields, and the id.'),
      ...paging,
    },
    isUsable: mayAnywhere('find'),
    async run({ entity, search, sort, filters, limit, offset, fields }, workbench) {
      const operation = await operationFor(entity, 'find', workbench);
      const wanted = { search, sort, ...filters };
      refuseUnknownFilters(operation, wanted);
      return pageResult(await send(operation, { query: { ...wanted, limit, offset } }, workbench), { offset, fields });
    },
  }),
  defineTool({
    name: 'get_record',
    description: 'Read one record whole, with its lines if it has any.',
    effect: 'reads',
    input: { entity, id: idUnlessSingle },
    isUsable: mayAnywhere('get'),
    run: async ({ entity, id }, workbench) =>
      readResult(await send(await operationFor(entity, 'get', workbench), { id }, workbench)),
  }),
  defineTool({
    name: 'create_record',
    description: 'Create a record, and get it back with its id.',
    effect: 'adds',
    input: { entity, data: jsonObject.describe('As describe_entity gives it under `create`.'), idempotencyKey },
    isUsable: mayAnywhere('create'),
    async run({ entity, data, idempotencyKey }, workbench) {
      const operation = await operationFor(entity, 'create', workbench);
      return changeResult(await send(operation, { body: data, idempotencyKey }, workbench));
    },
  }),
  defineTool({
    name: 'update_record',
    description:
      "Change a record's fields. Add the `version` that you read, if it has one, so that nobody's later change is overwritten.",
    effect: 'changes',
    input: { entity, id: idUnlessSingle, data: jsonObject.describe('As describe_entity gives it under `update`.') },
    isUsable: mayAnywhere('update'),
    run: async ({ entity, id, data }, workbench) =>
      changeResult(await send(await operationFor(entity, 'update', workbench), { id, body: data }, workbench)),
  }),
  defineTool({
    name: 'act_on_record',
    description:
      'Carry out an action on a record, such as confirm, ship, post, cancel or archive. Many move stock or money, and can be reversed but not undone.',
    effect: 'changes',
    input: {
      entity,
      id,
      action: z.string().max(200).describe('One of those that list_entities names.'),
      data: jsonObject.default({}).describe('As describe_entity gives it for the action.'),
      idempotencyKey,
    },
    isUsable: forAnyEntity((each) => allowedActions(each).length > 0),
    async run({ entity, id, action, data, idempotencyKey }, workbench) {
      const found = await entityNamed(entity, workbench);
      const operation = found.actionRoutes.get(action);
      if (!operation) throw notOffered(found, `the action '${action}'`);
      return changeResult(await send(operation, { id, body: data, idempotencyKey }, workbench));
    },
  }),
  defineTool({
    name: 'delete_record',
    description: 'Delete a record for good. Most entities have the action archive or cancel instead.',
    effect: 'changes',
    input: { entity, id },
    isUsable: mayAnywhere('delete'),
    run: async ({ entity, id }, workbench) =>
      changeResult(await send(await operationFor(entity, 'delete', workbench), { id }, workbench)),
  }),
];

async function entityNamed(name: string, workbench: Workbench): Promise<RoutedEntity> {
  const found = (await workbench.entities()).find((each) => each.name === name);
  if (!found) throw new NotFoundError(`There is no entity '${name}'. list_entities names them.`);
  return found;
}

async function operationFor(name: string, verb: Verb, workbench: Workbench): Promise<Operation> {
  const found = await entityNamed(name, workbench);
  const operation = found.verbs[verb];
  if (!operation) throw notOffered(found, `'${verb}'`);
  return operation;
}

function notOffered(entity: RoutedEntity, wanted: string): NotFoundError {
  const offered = [...allowedVerbs(entity), ...allowedActions(entity)].join(', ') || 'nothing';
  return new NotFoundError(`${entity.name} does not offer ${wanted}. It offers you: ${offered}.`);
}

function send(
  operation: Operation,
  { id, ...call }: Omit<RouteCall, 'method' | 'path'> & { id?: string },
  workbench: Workbench,
) {
  if (id === undefined && operation.path.includes('{')) throw new ValidationError('id: is required');
  return workbench.send({ ...call, method: operation.method, path: workbench.operations.pathFor(operation, id) });
}
