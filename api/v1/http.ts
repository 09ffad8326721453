import type { HttpMethod } from './endpoints.js';

/** A request to another system. */
export interface OutboundRequest {
  /** Its host must be listed under `capabilities.http` in `plugin.yml`, as must each one that it redirects to. */
  readonly url: string;
  /** `GET` if left out. */
  readonly method?: HttpMethod | 'HEAD';
  /** They are not sent on after a redirect to another host. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Text and bytes are sent as they are, and anything else as JSON. Up to 16 MB. */
  readonly body?: unknown;
  /** For the whole exchange, redirects included: 10 if left out, and 60 at most. */
  readonly timeoutSeconds?: number;
}

/** The other system's answer, whatever its status. */
export interface OutboundResponse {
  /** The HTTP status. */
  readonly status: number;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  /** The body, up to 16 MB. */
  readonly bytes: Uint8Array;
  /** The body, read as UTF-8. */
  text(): string;
  /** The body, read as JSON. */
  json(): unknown;
}

/** Calls other systems. A request is not undone by a rollback, and a handler that runs again sends it again. */
export interface HttpClient {
  /**
   * Follows up to 5 redirects.
   * @throws ForbiddenError for a host that is not declared, or a private address that the operator has not allowed.
   * @throws Error if there is no complete answer within the limits.
   */
  request(request: OutboundRequest): Promise<OutboundResponse>;
}
