import type { Socket } from 'node:net';
import type { FastifyReply } from 'fastify';
import pg from 'pg';
import { TooManyRequestsError, type Message } from '../../../api/v1/index.js';
import { englishOf } from '../../../api/v1/wording.js';
import { runInCall } from '../../context/call-context.js';
import type { Messages } from '../../i18n/messages.js';
import type { Log } from '../../logging/log.js';
import { pathOf } from '../pipeline/admit-request.js';
import { SECURITY_HEADERS, setStandardHeaders } from '../pipeline/standard-headers.js';
import { explainError, type Explanation } from './explain-error.js';
import { PROBLEM_TYPE, problemOf } from './problem.js';

const NOT_HTTP: Explanation = { status: 400, message: 'The request is not valid HTTP.' };
const CONNECTION_ERRORS: Readonly<Record<string, Explanation>> = {
  HPE_HEADER_OVERFLOW: { status: 431, message: 'The URL and headers together may be at most 16 KiB.' },
  ERR_HTTP_REQUEST_TIMEOUT: { status: 408, message: 'The request took too long to arrive.' },
};

export function sendProblem(
  error: unknown,
  reply: FastifyReply,
  { log, messages }: { log: Log; messages: Messages },
): void {
  const { request } = reply;
  const translate = (text: Message) => messages.format(text, request.call.locale);
  const problem = {
    ...problemOf(explainError(error), translate),
    instance: pathOf(request),
    correlationId: request.id,
  };
  runInCall(request.call, () => {
    if (isCausedByHangUp(error, request.call.signal)) return;
    if (problem.status >= 500) log.error('A request failed', error);
    else if (error instanceof pg.DatabaseError) log.warn('The database refused a request', error);
  });
  if (reply.raw.headersSent) return void reply.raw.destroy();

  // A download that failed before its first byte has already set its own headers.
  for (const name of Object.keys(reply.getHeaders())) if (name !== 'connection') reply.removeHeader(name);
  setStandardHeaders(reply);
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  if (error instanceof TooManyRequestsError) reply.header('retry-after', Math.ceil(error.retryAfterSeconds));
  // What is left of the body is dropped, so that a client that is still sending gets to read the answer.
  request.raw.unpipe().resume();
  void reply.status(problem.status).type(PROBLEM_TYPE).send(JSON.stringify(problem));
}

/** For what Node.js could not parse as a request, where there is only a socket to answer on. */
export function writeConnectionProblem({ code }: { code: string }, socket: Socket): void {
  if (!socket.writable) return void socket.destroy();
  const problem = problemOf(CONNECTION_ERRORS[code] ?? NOT_HTTP, englishOf);
  const body = JSON.stringify(problem);
  const headers = {
    ...SECURITY_HEADERS,
    connection: 'close',
    'content-type': PROBLEM_TYPE,
    'content-length': body.length,
  };
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  socket.write([`HTTP/1.1 ${problem.status} ${problem.title}`, ...lines, '', body].join('\r\n'));
  socket.destroySoon();
}

function isCausedByHangUp(error: unknown, signal: AbortSignal | undefined): boolean {
  const { name, code } = (error ?? {}) as { name?: unknown; code?: unknown };
  return signal?.aborted === true && (name === 'AbortError' || code === 'ECONNRESET');
}
