import type { CustomField } from '../../../api/v1/index.js';
import { currentLocale } from '../../context/call-context.js';
import { instant, integer, uuid } from '../../http/index.js';
import type { ContributedOperation } from '../../http/openapi/openapi-paths.js';
import { PageQuery } from '../../http/routes/paging.js';
import { fieldsOf, type Shape } from '../../http/shapes/field.js';
import { extSchema } from '../../metadata/custom-field-values.js';
import { USER, type MetadataRegistry } from '../../metadata/metadata-registry.js';
import { CUSTOM_FIELDS, ENTITIES } from '../../metadata/sections.js';
import { recordPermission, type RecordAction } from './record-permissions.js';
import { RecordSearch, RecordVersion } from './record-shapes.js';

const ID = { name: 'id', in: 'path', required: true, schema: uuid().schema };
const VERSION = integer({ min: 1 }).schema;

const json = (schema: object) => ({ content: { 'application/json': { schema } } });
const bodyOf = (properties: object) => ({ required: true, ...json({ type: 'object', properties }) });
const answer = (status: number, description: string, schema?: object) => ({
  [status]: { description, ...(schema && json(schema)) },
  default: { $ref: '#/components/responses/Problem' },
});
const queryOf = (shape: Shape) =>
  [...fieldsOf(shape)].map(([name, { type, description }]) => ({
    name,
    in: 'query',
    description,
    schema: type.schema,
  }));

/** The OpenAPI operations of every custom entity, typed by its fields. */
export function describeRecordRoutes(registry: MetadataRegistry): ContributedOperation[] {
  const fields = registry.list(CUSTOM_FIELDS);
  return registry
    .list(ENTITIES)
    .filter(({ owner }) => owner === USER)
    .flatMap(({ name }) =>
      describeEntity(
        name,
        fields.filter(({ entity }) => entity === name),
      ),
    );
}

function describeEntity(name: string, fields: readonly CustomField[]): ContributedOperation[] {
  const newExt = extSchema(fields, currentLocale());
  const ext = { ...newExt, required: [] };
  const time = instant().schema;
  const record = {
    type: 'object',
    properties: { id: ID.schema, ext, version: VERSION, createdAt: time, updatedAt: time },
  };
  const filters = Object.entries(ext.properties).map(([key, schema]) => ({
    name: `ext.${key}`,
    in: 'query',
    schema: { ...schema, default: undefined },
  }));
  const operation = (method: string, tail: string, action: RecordAction, summary: string, details: object) => ({
    method,
    path: `/entities/${name}${tail}`,
    tag: name,
    permission: recordPermission(name, action),
    summary,
    details,
  });
  return [
    operation('GET', '', 'read', 'List records', {
      parameters: [...queryOf(RecordSearch), ...filters, ...queryOf(PageQuery)],
      responses: answer(200, 'OK', { type: 'array', items: record }),
    }),
    operation('POST', '', 'create', 'Create a record', {
      requestBody: bodyOf({ ext: newExt }),
      responses: answer(201, 'Created', record),
    }),
    operation('GET', '/{id}', 'read', 'Get a record', { responses: answer(200, 'OK', record) }),
    operation('PATCH', '/{id}', 'update', 'Change a record', {
      requestBody: bodyOf({ ext, version: VERSION }),
      responses: answer(200, 'OK', record),
    }),
    operation('DELETE', '/{id}', 'delete', 'Delete a record', {
      parameters: [ID, ...queryOf(RecordVersion)],
      responses: answer(204, 'No Content'),
    }),
  ];
}
