import type { FastifyReply, FastifyRequest } from 'fastify';
import { runInCall } from '../../context/call-context.js';
import type { Log } from '../../logging/log.js';
import { requests, requestSeconds } from '../../monitoring/instruments.js';
import { pathOf } from './admit-request.js';

const NO_ROUTE = { method: 'any', route: 'none' };

/**
 * One line and one count when the request ends, however it ends. The query, headers and body may hold secrets and are
 * left out.
 */
export function logWhenEnded(request: FastifyRequest, reply: FastifyReply, log: Log): void {
  const startedAt = performance.now();
  const details = { method: request.method, path: pathOf(request), address: request.ip };
  reply.raw.once('close', () => {
    const status = reply.raw.writableFinished ? reply.statusCode : 'abandoned';
    const elapsedMs = performance.now() - startedAt;
    const { url, config } = request.routeOptions;
    const labels = url ? { method: request.method, route: url } : NO_ROUTE;
    requests.inc({ ...labels, status });
    requestSeconds.observe(labels, elapsedMs / 1000);
    const level = config?.policy?.isProbe ? 'debug' : 'info';
    const milliseconds = Math.round(elapsedMs);
    runInCall(request.call, () => log[level]('Request', { ...details, status, milliseconds }));
  });
}
