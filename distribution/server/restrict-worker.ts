import type { FastifyInstance } from 'fastify';
import { NotFoundError } from '../../api/v1/index.js';

const FOR_MONITORS = /\/_meta\/(health|ready|metrics)$/;

/** A worker listens only so that it can be watched. */
export function restrictWorker(server: FastifyInstance): void {
  server.addHook('onRequest', (request, _reply, done) => {
    if (FOR_MONITORS.test(request.routeOptions.url ?? '')) return done();
    done(new NotFoundError('This server is a worker (VIBE_ERP_ROLE): it answers only health, readiness and metrics.'));
  });
}
