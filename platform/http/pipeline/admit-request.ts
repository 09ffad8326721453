import type { FastifyReply, FastifyRequest } from 'fastify';
import { message, NotFoundError, ValidationError } from '../../../api/v1/index.js';
import type { CallContext } from '../../context/call-context.js';
import { ANONYMOUS, type Authentication, type Caller } from '../../security/authentication.js';
import { requirePermission } from '../../security/permission-check.js';
import type { LocaleChoice } from './choose-locale.js';

/** A request's call, with what its token told. */
export type HttpCall = CallContext & Pick<Caller, 'sessionId'>;

declare module 'fastify' {
  interface FastifyRequest {
    call: HttpCall;
  }
}

export const pathOf = (request: FastifyRequest) => request.url.split('?', 1)[0] ?? '';

export const noSuchRoute = (request: FastifyRequest) =>
  new NotFoundError(message('http.route.not-found', { method: request.method, path: pathOf(request) }));

/** The call of a request whose caller is not known yet. */
export function openCall(request: FastifyRequest, reply: FastifyReply, locales: LocaleChoice): HttpCall {
  const hangUp = new AbortController();
  reply.raw.once('close', () => {
    if (!reply.raw.writableFinished) hangUp.abort();
  });
  return {
    ...ANONYMOUS,
    locale: locales.choose(request.headers['accept-language']),
    correlationId: request.id,
    signal: hangUp.signal,
  };
}

/** Runs before the body is read, so that a stranger cannot make the server take in megabytes. */
export async function admitRequest(
  request: FastifyRequest,
  authentication: Authentication,
  locales: LocaleChoice,
): Promise<void> {
  const access = request.routeOptions.config.policy?.access;
  if (!access) throw noSuchRoute(request);
  if (access.kind === 'static-file') return;

  const { authorization, 'accept-language': languages } = request.headers;
  const caller = access.kind === 'public' ? ANONYMOUS : await authentication.identify(authorization);
  request.call = { ...request.call, ...caller, locale: locales.choose(languages, caller.locale) };
  if (access.kind === 'permission') requirePermission(access.permission, request.call);

  if (request.url.includes('%00')) throw new ValidationError('The URL must not contain a NUL character (%00).');
}
