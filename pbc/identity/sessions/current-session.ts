import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { ForbiddenError, message } from '../../../api/v1/index.js';

export interface Session {
  readonly id: string;
  readonly userId: string;
  readonly username: string;
}

/** A handler's `Session` parameter. It refuses an API key or a provider's token, which could otherwise make itself a stronger successor. */
export const CurrentSession = createParamDecorator((_data, context): Session => {
  const { sessionId, principal } = context.switchToHttp().getRequest<FastifyRequest>().call;
  if (!sessionId) throw new ForbiddenError(message('identity.api-key.not-enough'));
  return { id: sessionId, userId: principal.id, username: principal.username };
});
