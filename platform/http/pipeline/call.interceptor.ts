import { Readable } from 'node:stream';
import { Injectable, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { lastValueFrom, of, type Observable } from 'rxjs';
import { runInCall } from '../../context/call-context.js';
import { Database } from '../../persistence/database.js';
import { IdempotencyKeys } from '../idempotency/idempotency-keys.js';
import { claimOf } from '../idempotency/claim.js';
import type { EncodedAnswer } from '../routes/answer.js';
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
