import { isUtf8 } from 'node:buffer';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { MAX_ANSWER_BYTES, type RouteAnswer } from '../api/call-route.js';

/** More than this would crowd out the rest of an agent's context. */
const MAX_TEXT_BYTES = 256 * 1024;
const JSON_TYPE = /^application\/(.+\+)?json$/;
const TEXT_TYPE = /^text\/|^application\/xml$/;

const LIMITS = `${MAX_TEXT_BYTES / 1024} KiB of text or a file of ${MAX_ANSWER_BYTES / 1024 ** 2} MiB`;
const TOO_LARGE = `The answer is larger than a tool can return, which is ${LIMITS}.`;

type Fields = Record<string, unknown>;

const say = (text: string): CallToolResult => ({ content: [{ type: 'text', text }] });
const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function refusal(message: string, details: Fields = {}): CallToolResult {
  return { ...say(message), structuredContent: { ...details, message }, isError: true };
}

export function dataResult(value: unknown): CallToolResult {
  return asData(value) ?? askForLess();
}

export function readResult(answer: RouteAnswer): CallToolResult {
  return asRefusal(answer) ?? asContent(answer) ?? askForLess();
}

/** The change is committed even if its answer does not fit, and an error would make the agent repeat it. */
export function changeResult(answer: RouteAnswer): CallToolResult {
  return asRefusal(answer) ?? asContent(answer) ?? say(`It was done. ${TOO_LARGE}`);
}

/** @param page What was asked for. With `fields`, each item keeps only those and its id. */
export function pageResult(answer: RouteAnswer, page: { offset: number; fields?: readonly string[] }): CallToolResult {
  const items = answer.status < 400 && jsonOf(answer);
  if (!Array.isArray(items)) return readResult(answer);
  const { offset, fields } = page;
  const count = answer.headers['x-total-count'];
  const total = count === undefined ? undefined : Number(count);
  const nextOffset = offset + items.length < (total ?? 0) ? offset + items.length : undefined;
  const narrow = (item: unknown) =>
    fields && isObject(item)
      ? Object.fromEntries(Object.entries(item).filter(([name]) => name === 'id' || fields.includes(name)))
      : item;
  return dataResult({ items: items.map(narrow), total, nextOffset });
}

function askForLess(): CallToolResult {
  return refusal(`${TOO_LARGE} Ask for less: fewer records or fields, or a narrower report.`, { status: 413 });
}

function asRefusal(answer: RouteAnswer): CallToolResult | undefined {
  const { status, headers } = answer;
  if (status < 400) return undefined;
  // A plug-in's endpoint may answer a failure with any body.
  const problem = jsonOf(answer);
  const { message, code, errors, correlationId } = isObject(problem) ? problem : ({} as Fields);
  const text = typeof message === 'string' ? message : `The request was refused with the status ${status}.`;
  const retryAfterSeconds = headers['retry-after'] && Number(headers['retry-after']);
  return refusal(text.slice(0, MAX_TEXT_BYTES), { status, code, errors, correlationId, retryAfterSeconds });
}

/** Nothing, if it is too large. */
function asContent(answer: RouteAnswer): CallToolResult | undefined {
  const { body, headers } = answer;
  if (!body) return undefined;
  if (body.length === 0 && !headers['content-type']) return asData({ done: true });
  const mimeType = mediaTypeOf(answer);
  if (JSON_TYPE.test(mimeType) && !headers['content-disposition']) return asData(jsonOf(answer));
  if ((TEXT_TYPE.test(mimeType) || JSON_TYPE.test(mimeType)) && isUtf8(body)) {
    return body.length > MAX_TEXT_BYTES ? undefined : say(new TextDecoder().decode(body));
  }
  const uri = `vibe-erp:///${encodeURIComponent(fileNameOf(answer))}`;
  return { content: [{ type: 'resource', resource: { uri, mimeType, blob: body.toString('base64') } }] };
}

function asData(value: unknown): CallToolResult | undefined {
  const text = JSON.stringify(value);
  if (Buffer.byteLength(text) > MAX_TEXT_BYTES) return undefined;
  return { ...say(text), ...(isObject(value) && { structuredContent: value }) };
}

function jsonOf(answer: RouteAnswer): unknown {
  const { body, headers } = answer;
  const isJson = body?.length && JSON_TYPE.test(mediaTypeOf(answer)) && !headers['content-disposition'];
  return isJson ? JSON.parse(body.toString()) : null;
}

function mediaTypeOf({ headers }: RouteAnswer): string {
  return headers['content-type']?.split(';', 1)[0]?.trim() ?? 'application/octet-stream';
}

function fileNameOf({ headers }: RouteAnswer): string {
  return /filename="([^"]+)"/.exec(headers['content-disposition'] ?? '')?.[1] ?? 'file';
}
