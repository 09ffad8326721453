import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { ForbiddenError } from '../../../../api/v1/index.js';

export const MAX_BODY_BYTES = 16 * 1024 * 1024;

export interface Outgoing {
  readonly url: URL;
  readonly method: string;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: Uint8Array;
}

export interface Incoming {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly bytes: Uint8Array;
}

/** One request and its answer, over a connection of its own to an address that has been checked. */
export async function exchange(
  { url, method, headers, body }: Outgoing,
  mayConnectTo: (address: string) => boolean,
  signal: AbortSignal,
): Promise<Incoming> {
  const addresses = (await resolve(url, signal)).filter(({ address }) => mayConnectTo(address));
  const [first] = addresses;
  if (!first) {
    throw new ForbiddenError(
      `${url.hostname} has a private address. The operator can allow it in VIBE_ERP_PLUGIN_PRIVATE_NETWORKS.`,
    );
  }
  // A second look-up could give another address than the one that was checked.
  const checked: LookupFunction = (_name, { all }, answer) =>
    process.nextTick(() => (all ? answer(null, addresses) : answer(null, first.address, first.family)));
  const allHeaders = { ...headers, ...(body && { 'content-length': body.length }) };
  const options = { method, headers: allHeaders, signal, lookup: checked, agent: false };
  const request = (url.protocol === 'https:' ? https : http).request(url, options);
  try {
    return await new Promise((succeed, fail) => {
      request.on('response', (response) => succeed(readAnswer(response)));
      request.on('upgrade', (_response, socket) => {
        socket.destroy();
        fail(new Error('it switched protocols'));
      });
      request.on('error', fail).end(body);
    });
  } finally {
    request.destroy();
  }
}

async function resolve(url: URL, signal: AbortSignal): Promise<LookupAddress[]> {
  signal.throwIfAborted();
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (isIP(host)) return [{ address: host, family: isIP(host) }];
  const expired = once(signal, 'abort').then(() => Promise.reject(new Error('The look-up took too long.')));
  return Promise.race([lookup(host, { all: true }), expired]);
}

async function readAnswer(response: http.IncomingMessage): Promise<Incoming> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw new RangeError(`its answer is larger than ${MAX_BODY_BYTES / 2 ** 20} MB`);
    chunks.push(chunk);
  }
  const headers = Object.entries(response.headers).map(([name, value]) => [name, [value].flat().join(', ')] as const);
  return { status: response.statusCode ?? 0, headers: Object.fromEntries(headers), bytes: Buffer.concat(chunks) };
}
