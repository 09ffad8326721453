import { validateHeaderName, validateHeaderValue } from 'node:http';
import { Readable } from 'node:stream';
import { Answer, type AnswerHeaders, type EncodedAnswer } from '../routes/answer.js';
import { Page } from '../routes/paging.js';

/** Runs before the commit, so that work whose answer cannot be sent is rolled back. */
export function encodeAnswer(result: unknown, requestUrl: string, routeStatus: number): EncodedAnswer {
  const { body, options } = toAnswer(result, requestUrl);
  const { status = routeStatus } = options;
  const headers = checked(options.headers ?? {});
  if (body === undefined) return { status, headers, body };
  if (body instanceof Readable || body instanceof Uint8Array) {
    const content = body instanceof Readable ? body : Buffer.from(body.buffer, body.byteOffset, body.byteLength);
    return { status, headers: { 'content-type': 'application/octet-stream', ...headers }, body: content };
  }
  const json = Buffer.from(JSON.stringify(body));
  return { status, headers: { 'content-type': 'application/json; charset=utf-8', ...headers }, body: json };
}

function toAnswer(result: unknown, requestUrl: string): Answer {
  if (result instanceof Page) return new Answer(result.items, { headers: result.headersFor(requestUrl) });
  return result instanceof Answer ? result : new Answer(result);
}

function checked(headers: AnswerHeaders): AnswerHeaders {
  const entries = Object.entries(headers);
  for (const [name, value] of entries) {
    validateHeaderName(name);
    validateHeaderValue(name, value);
  }
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]));
}
