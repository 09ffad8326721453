import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { duplexPair, type Duplex } from 'node:stream';
import type { FastifyRequest } from 'fastify';
import { API_PREFIX } from '../../http/routes/route-table.js';

export const MAX_ANSWER_BYTES = 5 * 1024 * 1024;

type Scalar = string | number | boolean;

export type Query = Readonly<Record<string, Scalar | readonly Scalar[] | undefined>>;

export interface RouteCall {
  readonly method: string;
  /** Below `/api/v1`, and already encoded. */
  readonly path: string;
  readonly query?: Query;
  readonly body?: object;
  readonly idempotencyKey?: string;
}

export interface RouteAnswer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  /** Missing if it is larger than `MAX_ANSWER_BYTES`. */
  readonly body: Buffer | undefined;
}

/**
 * Sends a request to this very server, as the caller of `outer`. It passes every hook that one from outside does, so
 * no check, limit or audit entry has a second implementation here.
 */
export async function callRoute(outer: FastifyRequest, call: RouteCall): Promise<RouteAnswer> {
  const { method, path, query = {}, body, idempotencyKey } = call;
  const payload = body && JSON.stringify(body);
  const request = http.request({
    createConnection: () => connect(outer),
    signal: outer.call.signal,
    method,
    path: API_PREFIX + path + queryString(query),
    headers: {
      authorization: outer.headers.authorization,
      'accept-language': outer.call.locale,
      'x-correlation-id': outer.id,
      ...(payload && { 'content-type': 'application/json' }),
      ...(idempotencyKey && { 'idempotency-key': idempotencyKey }),
    },
  });
  // A failure after the answer has begun also ends its body, where it is thrown.
  request.on('error', () => undefined).end(payload);
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  return { status: response.statusCode ?? 500, headers: response.headers, body: await readWithinLimit(response) };
}

/** A connection in memory. Unlike Fastify's `inject`, it passes on a hang-up, which stops a report that nobody awaits. */
function connect({ server, ip }: FastifyRequest): Duplex {
  const [near, far] = duplexPair();
  near.once('close', () => far.destroy());
  far.once('close', () => near.push(null));
  server.server.emit('connection', Object.assign(far, { remoteAddress: ip, destroySoon: () => far.end() }));
  return near;
}

function queryString(query: Query): string {
  const pairs = Object.entries(query).flatMap(([name, values = []]) =>
    [values].flat().map((value): [string, string] => [name, String(value)]),
  );
  return pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : '';
}

async function readWithinLimit(response: AsyncIterable<Buffer>): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > MAX_ANSWER_BYTES) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
