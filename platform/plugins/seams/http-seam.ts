import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Settings } from '../../settings/settings.js';
import { addressRule } from '../capabilities/http/addresses.js';
import { MAX_BODY_BYTES, type Outgoing } from '../capabilities/http/exchange.js';
import { sendRequest } from '../capabilities/http/send-request.js';
import { asJsonValue } from '../endpoints/to-answer.js';
import { queuedCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

// `host` would reach another site at the same address, and the rest frame the message.
const SERVERS_OWN_HEADER = /^(host|connection|content-length|transfer-encoding|upgrade|expect|te|trailer)$/i;

const outboundRequest = z.strictObject({
  url: z
    .string()
    .max(8192)
    .refine((url) => /^https?:\/\//i.test(url) && URL.canParse(url), 'must be a whole http or https URL'),
  method: z
    .string()
    .toUpperCase()
    .pipe(z.enum(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE']))
    .default('GET'),
  headers: z
    .record(z.string().max(200), z.string().max(16_384))
    .refine((headers) => Object.keys(headers).length <= 100, 'must be at most 100')
    .default({}),
  body: z.unknown().optional(),
  timeoutSeconds: z.number().positive().max(60).default(10),
});

@Injectable()
export class HttpSeam implements Seam {
  constructor(private readonly settings: Settings) {}

  open({ manifest }: SeamPlugin): HostCalls {
    const mayConnectTo = addressRule(this.settings.pluginPrivateNetworks);
    const rules = { pluginId: manifest.id, hosts: manifest.capabilities.http, mayConnectTo };
    return {
      'http.request': queuedCall(outboundRequest, (request) =>
        sendRequest(toOutgoing(request), { ...rules, timeoutSeconds: request.timeoutSeconds }),
      ),
    };
  }
}

function toOutgoing({ url, method, headers, body }: z.infer<typeof outboundRequest>): Outgoing {
  const given = Object.entries(headers)
    .filter(([name]) => !SERVERS_OWN_HEADER.test(name))
    .map(([name, value]) => [name.toLowerCase(), value] as const);
  const request = { url: new URL(url), method, headers: { 'user-agent': 'vibe-erp', ...Object.fromEntries(given) } };
  if (body === undefined || body === null) return request;

  const [contentType, bytes] = encodeBody(body);
  if (bytes.length > MAX_BODY_BYTES)
    throw new RangeError(`A request's body may be at most ${MAX_BODY_BYTES / 2 ** 20} MB.`);
  return { ...request, headers: { 'content-type': contentType, ...request.headers }, body: bytes };
}

function encodeBody(body: unknown): [contentType: string, bytes: Uint8Array] {
  if (body instanceof Uint8Array) return ['application/octet-stream', body];
  if (typeof body === 'string') return ['text/plain; charset=utf-8', Buffer.from(body)];
  return ['application/json', Buffer.from(JSON.stringify(body, asJsonValue))];
}
