import { finished } from 'node:stream';
import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { EndpointTable } from './endpoint-table.js';

/**
 * A POST with an `Idempotency-Key` takes its connection before it reaches the plug-in, and must not wait once it has
 * one. So it waits for its place in the plug-in's share here, before its transaction opens.
 */
@Injectable()
export class ReserveConnectionGuard implements CanActivate {
  constructor(private readonly table: EndpointTable) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { request, raw } = context.switchToHttp().getResponse<FastifyReply>();
    if (request.method === 'POST' && request.headers['idempotency-key']) {
      const release = await this.table.match(request).endpoint.plugin.connections.reserve();
      finished(raw, release);
    }
    return true;
  }
}
