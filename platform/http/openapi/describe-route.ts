import { STATUS_CODES } from 'node:http';
import { HTTP_CODE_METADATA } from '@nestjs/common/constants.js';
import { partNameOf } from '../bodies/parse-form.js';
import { handlerInputs } from '../routes/handler-inputs.js';
import { PageQuery } from '../routes/paging.js';
import type { Access } from '../routes/route-policy.js';
import { API_PREFIX, type Route } from '../routes/route-table.js';
import { fieldsOf, type Shape } from '../shapes/field.js';
import type { ContributedOperation } from './openapi-paths.js';
import type { Schemas } from './schemas.js';

export interface Operation {
  readonly method: string;
  /** Whole, with parameters in braces. */
  readonly path: string;
  readonly description: object;
}

const BINARY = { type: 'string', format: 'binary' };
const PROBLEM = { $ref: '#/components/responses/Problem' };
const IDEMPOTENCY_KEY = { $ref: '#/components/parameters/IdempotencyKey' };
const PAGE_HEADERS = {
  Link: { description: 'The next, prev, first and last pages.', schema: { type: 'string' } },
  'X-Total-Count': { description: 'The number of items in all pages.', schema: { type: 'integer' } },
};

export function describeRoute(route: Route, schemas: Schemas): Operation {
  const { method, access, transaction, summary, controller, handlerName } = route;
  const path = route.url.replace(/:(\w+)/g, '{$1}').replace(/\*$/, '{path}');
  const takesKey = method === 'POST' && transaction === 'automatic' && access.kind !== 'public';
  const description = {
    operationId: `${controller.constructor.name.replace(/Controller$/, '')}.${handlerName}`,
    tags: [path.slice(API_PREFIX.length).split('/')[1]?.replace(/^_/, '')],
    summary,
    ...describeAccess(access),
    parameters: [...pathParameters(path), ...queryParameters(route, schemas), ...(takesKey ? [IDEMPOTENCY_KEY] : [])],
    requestBody: describeBody(route, schemas),
    responses: { ...describeAnswer(route, schemas), default: PROBLEM },
  };
  return { method, path, description };
}

/** Nothing is known of its body or its answer but that they are JSON. */
export function describeContribution(operation: ContributedOperation): Operation {
  const { method, path, tag, permission, summary, details } = operation;
  const content = { 'application/json': { schema: {} } };
  const description = {
    tags: [tag],
    summary,
    ...describeAccess({ kind: 'permission', permission }),
    parameters: [...pathParameters(path), ...(method === 'POST' ? [IDEMPOTENCY_KEY] : [])],
    requestBody: ['POST', 'PUT', 'PATCH'].includes(method) ? { content } : undefined,
    responses: { '2XX': { description: 'Success', content }, default: PROBLEM },
    ...details,
  };
  return { method, path: API_PREFIX + path, description };
}

function describeAccess(access: Access): object {
  if (access.kind === 'public') return { description: 'Needs no token.', security: [] };
  if (access.kind !== 'permission') return { description: 'Needs a token.' };
  return { description: `Needs the permission \`${access.permission}\`.`, 'x-permission': access.permission };
}

function pathParameters(path: string): object[] {
  return [...path.matchAll(/\{([^}]+)\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
}

function queryParameters(route: Route, schemas: Schemas): object[] {
  const parametersOf = (shape: Shape) =>
    [...fieldsOf(shape)].map(([name, { type, presence, description }]) => ({
      name,
      in: 'query',
      required: presence === 'required',
      description,
      schema: schemas.of(type),
    }));
  const shapes = [...handlerInputs(route, 'query').map(({ shape }) => shape), route.query];
  const declared = shapes.flatMap((shape) => (shape ? parametersOf(shape) : []));
  return route.answer?.delivery === 'page' ? [...declared, ...parametersOf(PageQuery)] : declared;
}

function describeBody(route: Route, schemas: Schemas): object | undefined {
  const { body } = route;
  if (body.kind === 'stream') return { content: { 'application/octet-stream': { schema: BINARY } } };
  if (body.kind === 'form') {
    const parts = Object.entries(body.parts).map(([declared, description]) => {
      const name = partNameOf(declared);
      return [name, { ...(name === declared ? BINARY : { type: 'array', items: BINARY }), description }] as const;
    });
    const schema = { type: 'object', properties: Object.fromEntries(parts) };
    return { required: true, content: { 'multipart/form-data': { schema } } };
  }
  const [input] = handlerInputs(route, 'body');
  if (!input?.shape) return undefined;
  const required = [...fieldsOf(input.shape).values()].some(({ presence }) => presence === 'required');
  return { required, content: { 'application/json': { schema: schemas.of(input.shape) } } };
}

function describeAnswer({ method, controller, handlerName, answer }: Route, schemas: Schemas): object {
  const handler = Reflect.get(controller, handlerName) as object;
  const status: number = Reflect.getMetadata(HTTP_CODE_METADATA, handler) ?? (method === 'POST' ? 201 : 200);
  const mediaType = typeof answer?.delivery === 'object' ? answer.delivery.mediaType : 'application/json';
  return {
    [status]: {
      description: STATUS_CODES[status],
      headers: answer?.delivery === 'page' ? PAGE_HEADERS : undefined,
      content: answer && { [mediaType]: { schema: schemas.of(answer) } },
    },
  };
}
