import type { FastifyRequest } from 'fastify';
import { ValidationError } from '../../../api/v1/index.js';
import { parseForm, partNameOf } from './parse-form.js';
import { parseJson } from './parse-json.js';
import { readBytes } from './read-bytes.js';

const MAX_JSON_BYTES = 10 * 1024 * 1024;
const MAX_PUBLIC_JSON_BYTES = 64 * 1024;
const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;
const FORM_TYPE = /^multipart\/form-data\s*(;|$)/i;

/** Reads the body in the way that the route's decorators ask for. */
export async function receiveBody({ method, headers, raw, routeOptions }: FastifyRequest): Promise<unknown> {
  const { policy } = routeOptions.config;
  if (!policy || method === 'GET' || method === 'HEAD') return undefined;
  const { 'content-type': type = '', 'content-encoding': encoding = 'identity' } = headers;
  if (encoding.toLowerCase() !== 'identity') throw new ValidationError('Send the body with no Content-Encoding.');

  const { body, access } = policy;
  if (body.kind === 'stream') return undefined;
  if (body.kind === 'form') {
    const names = Object.keys(body.parts);
    if (!FORM_TYPE.test(type))
      throw wrongType(`multipart/form-data (parts: ${names.map(partNameOf).join(', ')})`, type);
    return parseForm(await readBytes(raw, body.maxBytes), type, names);
  }
  const bytes = await readBytes(raw, access?.kind === 'public' ? MAX_PUBLIC_JSON_BYTES : MAX_JSON_BYTES);
  if (bytes.length > 0 && !JSON_TYPE.test(type)) throw wrongType('application/json', type);
  return parseJson(bytes);
}

function wrongType(expected: string, given: string): ValidationError {
  return new ValidationError(`The Content-Type must be ${expected}, but is ${given ? `'${given}'` : 'missing'}.`);
}
