import { All, Body, Controller, HttpException, Req, UseGuards } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { ApiError, type EndpointRequest } from '../../../api/v1/index.js';
import { currentCall } from '../../context/call-context.js';
import { Describe, PermissionPerRequest, type Answer } from '../../http/index.js';
import { isWorthRetrying } from '../../persistence/database-errors.js';
import { requirePermission } from '../../security/permission-check.js';
import { describeFailure } from '../sandbox/stack-mapper.js';
import { CatchUpGuard } from './catch-up.guard.js';
import { EndpointTable, type Endpoint } from './endpoint-table.js';
import { keepPlaceDuring, ReserveConnectionGuard } from './reserve-connection.guard.js';
import { toAnswer } from './to-answer.js';

@Controller('plugins')
export class EndpointsController {
  constructor(private readonly table: EndpointTable) {}

  @All('*')
  @UseGuards(CatchUpGuard, ReserveConnectionGuard)
  @PermissionPerRequest()
  @Describe("Call a plug-in's endpoint")
  async call(@Req() request: FastifyRequest, @Body() body: unknown): Promise<Answer> {
    const found = this.table.match(request);
    // If the request has waited for an upgrade, the new version's routes and permissions apply.
    const { endpoint, params, lastSegment } = (await found.endpoint.plugin.enter()) ? found : this.table.match(request);
    requirePermission(endpoint.permission);

    const { principal, locale } = currentCall();
    const endpointRequest: EndpointRequest = { params, query: lastValues(request.query), body, principal, locale };
    try {
      return toAnswer(await keepPlaceDuring(request, endpoint.handler(endpointRequest)), lastSegment);
    } catch (error) {
      throw error instanceof ApiError || isWorthRetrying(error) ? error : reportFailure(endpoint, error);
    }
  }
}

function lastValues(query: unknown): Record<string, string> {
  return Object.fromEntries(Object.entries(query ?? {}).map(([name, values]) => [name, [values].flat().at(-1)]));
}

function reportFailure({ plugin, method, path }: Endpoint, error: unknown): HttpException {
  plugin.log.error(`${method} ${path} failed: ${describeFailure(error)}`, error);
  return new HttpException(`The plug-in '${plugin.manifest.id}' failed. The server's log has the cause.`, 500);
}
