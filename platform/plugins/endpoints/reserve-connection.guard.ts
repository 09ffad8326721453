import { finished } from 'node:stream';
import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { EndpointTable } from './endpoint-table.js';

const runningHandlers = new WeakMap<FastifyRequest, Promise<unknown>>();

/** A handler runs on after its client hangs up, and keeps its place until it ends. */
export function keepPlaceDuring<Result>(request: FastifyRequest, handling: Promise<Result>): Promise<Result> {
  runningHandlers.set(request, handling);
  return handling;
}

/**
 * A POST with an `Idempotency-Key` takes its connection before it reaches the plug-in, and must not wait once it has
 * one. So it waits for its place in the plug-in's share here, before its transaction opens.
 */
@Injectable()
export class ReserveConnectionGuard implements CanActivate {
  constructor(private readonly table: EndpointTable) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { request, raw: response } = context.switchToHttp().getResponse<FastifyReply>();
    if (request.method !== 'POST' || !request.headers['idempotency-key']) return true;

    const release = await this.table.match(request).endpoint.plugin.connections.reserve();
    finished(response, () => void Promise.resolve(runningHandlers.get(request)).then(release, release));
    // A client that left while it waited has lost its place, so its call must not run.
    return !response.destroyed;
  }
}
