import { All, Body, Controller, HttpException, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { ApiError, NotFoundError, type EndpointRequest } from '../../../api/v1/index.js';
import { currentCall } from '../../context/call-context.js';
import { Describe, PermissionPerRequest, type Answer } from '../../http/index.js';
import { isWorthRetrying } from '../../persistence/database-errors.js';
import { requirePermission } from '../../security/permission-check.js';
import { describeFailure } from '../sandbox/stack-mapper.js';
import { EndpointTable, type Endpoint } from './endpoint-table.js';
import { toAnswer } from './to-answer.js';

// The empty segment before the first slash, then api, v1 and plugins.
const PREFIX_SEGMENTS = 4;

@Controller('plugins')
export class EndpointsController {
  constructor(private readonly table: EndpointTable) {}

  @All('*')
  @PermissionPerRequest()
  @Describe("Call a plug-in's endpoint")
  async call(@Req() request: FastifyRequest, @Body() body: unknown): Promise<Answer> {
    const [pluginId = '', ...segments] = segmentsOf(request.url);
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    const match = this.table.match(pluginId, method, segments);
    if (!match) throw new NotFoundError(`No running plug-in '${pluginId}' has the endpoint ${method} /${segments.join('/')}.`);
    const { endpoint, params } = match;
    requirePermission(endpoint.permission);

    const { principal, locale } = currentCall();
    const endpointRequest: EndpointRequest = { params, query: lastValues(request.query), body, principal, locale };
    try {
      return toAnswer(await endpoint.handler(endpointRequest), segments.at(-1) ?? pluginId);
    } catch (error) {
      throw error instanceof ApiError || isWorthRetrying(error) ? error : reportFailure(endpoint, error);
    }
  }
}

// Split before it is decoded, so that an encoded slash stays inside its segment.
function segmentsOf(url: string): string[] {
  const [path = ''] = url.replace(/^https?:\/\/[^/]*/i, '').split('?', 1);
  return path.replace(/\/$/, '').split('/').slice(PREFIX_SEGMENTS).map(decodeURIComponent);
}

function lastValues(query: unknown): Record<string, string> {
  return Object.fromEntries(Object.entries(query ?? {}).map(([name, values]) => [name, [values].flat().at(-1)]));
}

function reportFailure({ pluginId, method, path, log }: Endpoint, error: unknown): HttpException {
  log.error(`${method} ${path} failed: ${describeFailure(error)}`, error);
  return new HttpException(`The plug-in '${pluginId}' failed. The server's log has the cause.`, 500);
}
