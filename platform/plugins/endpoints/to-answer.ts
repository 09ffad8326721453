import { z } from 'zod';
import { Answer } from '../../http/index.js';
import { downloadHeaders } from '../../http/routes/download-headers.js';
import { validate } from '../sandbox/host-call.js';

// Any other header could act on the application's origin, as a cookie or a security policy does.
const SETTABLE_HEADERS = ['content-type', 'location', 'link', 'x-total-count'];

const endpointResponse = z
  .strictObject({
    status: z.int().min(200).max(599).default(200),
    body: z.unknown().optional(),
    headers: z.record(z.string(), z.coerce.string().regex(/^[ -~]{0,4096}$/, 'must be printable ASCII')).default({}),
  })
  .nullish();

/** Checks what a plug-in's handler returned. Bytes become a download named `filename`, and anything else JSON. */
export function toAnswer(returned: unknown, filename: string): Answer {
  const response = validate('A handler must return { status, body, headers }', endpointResponse, returned);
  const { status = 200, body, headers: given = {} } = response ?? {};
  const settable = Object.entries(given)
    .map(([name, value]) => [name.toLowerCase(), value] as const)
    .filter(([name]) => SETTABLE_HEADERS.includes(name));
  const { 'content-type': contentType = 'application/octet-stream', ...headers } = Object.fromEntries(settable);

  if (body === undefined) return new Answer(undefined, { status, headers });
  if (body instanceof Uint8Array) {
    return new Answer(body, { status, headers: { ...headers, ...downloadHeaders(filename, contentType) } });
  }
  const json = Buffer.from(JSON.stringify(body, asJsonValue));
  return new Answer(json, { status, headers: { ...headers, 'content-type': 'application/json; charset=utf-8' } });
}

export function asJsonValue(_key: string, value: unknown): unknown {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  if (value instanceof Error) return { name: value.name, message: value.message };
  return typeof value === 'bigint' ? String(value) : value;
}
