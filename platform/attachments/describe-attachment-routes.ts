import { bytes, listOf } from '../http/index.js';
import type { ContributedOperation } from '../http/openapi/openapi-paths.js';
import { fieldsOf } from '../http/shapes/field.js';
import { Attachment } from './attachment-shapes.js';

const PROPERTIES = Object.fromEntries([...fieldsOf(Attachment)].map(([name, { type }]) => [name, type.schema]));
const ATTACHMENT = { type: 'object', properties: PROPERTIES, required: Object.keys(PROPERTIES) };
const BYTES = { 'application/octet-stream': { schema: bytes().schema } };
const NAME = { name: 'name', in: 'query', required: true, schema: PROPERTIES.name };
const RECORD = ['entity', 'recordId'].map((name) => ({ name, in: 'path', required: true, schema: { type: 'string' } }));

const json = (schema: object) => ({ 'application/json': { schema } });
const answer = (status: number, description: string, content?: object) => ({
  responses: { [status]: { description, content }, default: { $ref: '#/components/responses/Problem' } },
});

function operation(method: string, tail: string, summary: string, details: object): ContributedOperation {
  const permission = `access.${method === 'GET' ? 'read' : 'update'}`;
  const access = { description: `Needs the permission in the entity's \`${permission}\`.`, 'x-permission': undefined };
  const path = `/entities/{entity}/{recordId}/attachments${tail}`;
  return { method, path, tag: 'attachments', permission, summary, details: { ...access, ...details } };
}

export const ATTACHMENT_OPERATIONS = [
  operation(
    'GET',
    '',
    "List a record's attachments, the newest first",
    answer(200, 'OK', json({ ...listOf(Attachment).schema, items: ATTACHMENT })),
  ),
  operation('POST', '', 'Attach the file of a multipart body, or else the body itself', {
    parameters: [...RECORD, NAME],
    requestBody: { content: BYTES },
    ...answer(201, 'Created', json(ATTACHMENT)),
  }),
  operation('GET', '/{id}', 'Download an attachment', answer(200, 'OK', BYTES)),
  operation('DELETE', '/{id}', 'Remove an attachment', answer(204, 'No Content')),
];
