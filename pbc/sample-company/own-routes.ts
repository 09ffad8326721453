import type { FastifyInstance, InjectOptions } from 'fastify';
import { ConflictError, ForbiddenError, message } from '../../api/v1/index.js';
import { currentCall } from '../../platform/context/call-context.js';
import { API_PREFIX } from '../../platform/http/routes/route-table.js';

export interface Stored {
  readonly id: string;
  readonly code: string;
}

/**
 * The server's own routes, called inside the process and in the ambient transaction. They get the caller's token, so
 * they check, permit and audit exactly as if the caller had sent each request.
 */
export class OwnRoutes {
  constructor(
    private readonly server: FastifyInstance,
    private readonly authorization: string | undefined,
  ) {}

  get<Body>(path: string): Promise<Body> {
    return this.send('GET', path);
  }

  post<Body = Stored>(path: string, body: object = {}): Promise<Body> {
    return this.send('POST', path, body);
  }

  async patch(path: string, body: object): Promise<void> {
    await this.send('PATCH', path, body);
  }

  async putFile(path: string, bytes: Buffer): Promise<void> {
    const form = new FormData();
    form.set('file', new Blob([new Uint8Array(bytes)]), 'file');
    await this.send('PUT', path, form);
  }

  private async send<Body>(method: InjectOptions['method'], path: string, payload?: object): Promise<Body> {
    const { locale, correlationId, signal } = currentCall();
    signal?.throwIfAborted();
    const headers = { authorization: this.authorization, 'accept-language': locale, 'x-correlation-id': correlationId };
    const reply = await this.server.inject({ method, url: `${API_PREFIX}/${path}`, headers, payload });
    if (reply.statusCode < 300) return reply.json<Body>();

    const request = `${method} ${path}`;
    const reason = reply.json<{ message: string }>().message;
    if (reply.statusCode >= 500) throw new Error(`${request} answered ${reply.statusCode}: ${reason}`);
    const refusal = message('sample-company.refused', { request, reason });
    throw reply.statusCode === 403 ? new ForbiddenError(refusal) : new ConflictError(refusal);
  }
}
