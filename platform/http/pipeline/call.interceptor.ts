import { Readable } from 'node:stream';
import { Injectable, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { lastValueFrom, of, type Observable } from 'rxjs';
import { runInCall } from '../../context/call-context.js';
import { Database } from '../../persistence/database.js';
import { IdempotencyKeys } from '../idempotency/idempotency-keys.js';
import { claimOf } from '../idempotency/claim.js';
import type { EncodedAnswer } from '../routes/answer.js';
import { handlerInputs } from '../routes/handler-inputs.js';
import { refuseNulls } from '../shapes/refuse-nulls.js';
import { encodeAnswer } from './encode-answer.js';

/** Runs each handler in its call and its transaction, and hands over the answer only after the commit. */
@Injectable()
export class CallInterceptor implements NestInterceptor {
  constructor(
    private readonly database: Database,
    private readonly idempotencyKeys: IdempotencyKeys,
  ) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const { request } = reply;
    if (request.method === 'PATCH') checkChange(request);
    const handle = async () => encodeAnswer(await lastValueFrom(next.handle()), request.url, reply.statusCode);
    const { status, headers, body } = await runInCall(request.call, () =>
      request.routeOptions.config.policy?.transaction === 'own' ? handle() : this.transact(request, handle),
    );
    reply.status(status).headers(headers);
    return of(body);
  }

  private async transact(request: FastifyRequest, handle: () => Promise<EncodedAnswer>): Promise<EncodedAnswer> {
    const claim = await claimOf(request);
    return this.database.transaction(async () => {
      const answer = await (claim ? this.idempotencyKeys.runOnce(claim, handle) : handle());
      const { body } = answer;
      if (body instanceof Readable) this.database.afterRollback(() => body.destroy());
      return answer;
    });
  }
}

/** Here and not in the pipe that reads the body, which cannot tell a change from a create. */
function checkChange({ routeOptions, body }: FastifyRequest): void {
  const { policy } = routeOptions.config;
  for (const { shape } of policy ? handlerInputs(policy, 'body') : []) if (shape) refuseNulls(shape, body);
}
