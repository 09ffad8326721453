import type { FastifyReply, FastifyRequest } from 'fastify';
import { runInCall } from '../../context/call-context.js';
import type { Log } from '../../logging/log.js';
import { API_PREFIX } from '../routes/route-table.js';
import { pathOf } from './admit-request.js';

const POLLED_PATH = `${API_PREFIX}/_meta/health`;

/** One line when the request ends, however it ends. The query, headers and body may hold secrets and are left out. */
export function logWhenEnded(request: FastifyRequest, reply: FastifyReply, log: Log): void {
  const startedAt = performance.now();
  const details = { method: request.method, path: pathOf(request), address: request.ip };
  reply.raw.once('close', () => {
    const status = reply.raw.writableFinished ? reply.statusCode : 'abandoned';
    const milliseconds = Math.round(performance.now() - startedAt);
    const level = details.path === POLLED_PATH ? 'debug' : 'info';
    runInCall(request.call, () => log[level]('Request', { ...details, status, milliseconds }));
  });
}
