import createClient from 'openapi-fetch';
import { API_URL } from './exchange.js';
import type { components, paths } from './schema.js';
import { send } from './send.js';

export type Schemas = components['schemas'];

/** A record whose fields are known only at run time. */
export type Row = Readonly<Record<string, unknown>>;

export type Query = Readonly<Record<string, string | number | boolean | readonly string[] | null | undefined>>;

export interface ListPage<Item> {
  readonly rows: Item[];
  readonly total: number;
}

export interface RequestOptions {
  readonly query?: Query;
  /** A `FormData` or `Blob` is sent as it is, anything else as JSON. */
  readonly body?: unknown;
  readonly signal?: AbortSignal;
}

/** The core's routes, typed from the OpenAPI document. A refusal is thrown as an `ApiError`. */
export const api = createClient<paths>({ baseUrl: API_URL, fetch: send });

/** `await answer(api.GET('/company'))` is the company. */
export async function answer<Data>(call: Promise<{ data?: Data }>): Promise<Data> {
  return (await call).data as Data;
}

/** For a path that only metadata knows, such as a plug-in's, and for uploads. */
export async function request<Data = Row>(method: string, path: string, options?: RequestOptions): Promise<Data> {
  const text = await (await requestResponse(method, path, options)).text();
  return (text === '' ? undefined : JSON.parse(text)) as Data;
}

export async function requestPage<Item = Row>(path: string, options?: RequestOptions): Promise<ListPage<Item>> {
  const response = await requestResponse('GET', path, options);
  const rows = (await response.json()) as Item[];
  return { rows, total: Number(response.headers.get('X-Total-Count') ?? rows.length) };
}

export function requestResponse(method: string, path: string, options: RequestOptions = {}): Promise<Response> {
  const { query = {}, body, signal } = options;
  const url = new URL(API_URL + path);
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values ?? []].flat()) if (value !== '') url.searchParams.append(name, String(value));
  }
  const isRaw = body === undefined || body instanceof FormData || body instanceof Blob;
  const content = isRaw ? { body } : { body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } };
  return send(new Request(url, { method, signal, ...content }));
}
