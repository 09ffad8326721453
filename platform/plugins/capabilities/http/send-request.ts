import { ApiError } from '../../../../api/v1/index.js';
import { toError } from '../../guest/current-call.js';
import { undeclared } from '../undeclared.js';
import { exchange, type Incoming, type Outgoing } from './exchange.js';
import { matchesHost, patternFor } from './hosts.js';

export interface OutboundRules {
  readonly pluginId: string;
  /** The patterns of `capabilities.http`. */
  readonly hosts: readonly string[];
  readonly mayConnectTo: (address: string) => boolean;
  readonly timeoutSeconds: number;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const HEADERS_FOR_ANY_HOST = ['accept', 'accept-language', 'content-type', 'user-agent'];

/** Follows redirects, and holds each step to the rules. Errors name only the origin: a path or query may hold a key. */
export async function sendRequest(first: Outgoing, rules: OutboundRules): Promise<Incoming> {
  const signal = AbortSignal.timeout(Math.ceil(rules.timeoutSeconds * 1000));
  let request = first;
  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      requireDeclared(request.url, rules);
      const answer = await exchange(request, rules.mayConnectTo, signal);
      const { location } = answer.headers;
      if (!REDIRECTS.includes(answer.status) || location === undefined) return answer;
      request = redirected(request, answer.status, new URL(location, request.url));
    }
    throw new RangeError(`it was redirected more than ${MAX_REDIRECTS} times`);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    const cause = signal.aborted ? `no complete answer came in ${rules.timeoutSeconds} s` : describe(error);
    throw new Error(`The request to ${request.url.origin} failed: ${cause}.`, { cause: error });
  }
}

function requireDeclared(url: URL, { pluginId, hosts }: OutboundRules): void {
  if (!/^https?:$/.test(url.protocol)) throw new TypeError(`${url.protocol} is neither http: nor https:`);
  if (hosts.some((pattern) => matchesHost(pattern, url))) return;
  throw undeclared(pluginId, `call ${url.origin}`, `http: ['${patternFor(url)}']`);
}

function redirected(request: Outgoing, status: number, url: URL): Outgoing {
  const becomesGet = status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
  // Any other header may hold a key that was meant for the first host alone.
  const kept = Object.entries(request.headers)
    .filter(([name]) => url.origin === request.url.origin || HEADERS_FOR_ANY_HOST.includes(name))
    .filter(([name]) => !(becomesGet && name.startsWith('content-')));
  return { ...(becomesGet ? { method: 'GET' } : request), url, headers: Object.fromEntries(kept) };
}

// Where several addresses were tried, the error has no message of its own.
function describe(error: unknown): string {
  return error instanceof AggregateError ? error.errors.map(describe).join(', ') : toError(error).message;
}
