import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { FastifyReply } from 'fastify';

const WELL_FORMED_ID = /^[\w.:-]{1,128}$/;

/** An answer is data: no browser may guess its type, run it, frame it or keep it. A route may override any of them. */
export const SECURITY_HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

/** The caller's own id if it is safe to log and to echo, or else a new one. */
export function correlationIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-correlation-id'] ?? headers['x-request-id'];
  return typeof given === 'string' && WELL_FORMED_ID.test(given) ? given : randomUUID();
}

export function setStandardHeaders(reply: FastifyReply): void {
  reply.headers(SECURITY_HEADERS).header('x-correlation-id', reply.request.id);
}
