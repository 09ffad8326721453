import type { FastifyReply, FastifyRequest } from 'fastify';
import { message, NotFoundError, UnauthorizedError, ValidationError } from '../../../api/v1/index.js';
import type { CallContext } from '../../context/call-context.js';
import { ANONYMOUS, type Authentication, type Caller } from '../../security/authentication.js';
import { requirePermission } from '../../security/permission-check.js';
import type { RateLimits } from '../rate-limits/rate-limits.js';
import type { LocaleChoice } from './choose-locale.js';

/** A request's call, with what its token told. */
export type HttpCall = CallContext & Pick<Caller, 'sessionId'>;

declare module 'fastify' {
  interface FastifyRequest {
    call: HttpCall;
  }
}

/** What decides whether a request gets in. */
export interface Gate {
  readonly authentication: Authentication;
  readonly locales: LocaleChoice;
  readonly rateLimits: RateLimits;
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
export async function admitRequest(request: FastifyRequest, gate: Gate): Promise<void> {
  const { access, isProbe } = request.routeOptions.config.policy ?? {};
  if (isProbe || access?.kind === 'static-file') return;
  if (access && access.kind !== 'public') await admitUser(request, gate);
  else gate.rateLimits.countStranger(request.ip);
  if (!access) throw noSuchRoute(request);
  if (access.kind === 'permission') requirePermission(access.permission, request.call);

  if (request.url.includes('%00')) throw new ValidationError('The URL must not contain a NUL character (%00).');
}

async function admitUser(request: FastifyRequest, { authentication, locales, rateLimits }: Gate): Promise<void> {
  const { authorization, 'accept-language': languages } = request.headers;
  let caller: Caller;
  try {
    caller = await authentication.identify(authorization);
  } catch (error) {
    if (error instanceof UnauthorizedError) rateLimits.countStranger(request.ip);
    throw error;
  }
  request.call = { ...request.call, ...caller, locale: locales.choose(languages, caller.locale) };
  rateLimits.countUser(caller.principal.id);
}
