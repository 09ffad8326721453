import type { Registration } from './registration.js';
import type { Principal } from './security.js';

/** The methods that an endpoint can answer. */
export type HttpMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** What an endpoint's handler is given. */
export interface EndpointRequest {
  /** The decoded values of the path's `{name}` segments. */
  readonly params: Readonly<Record<string, string>>;
  /** The query string. Of a repeated name, the last value. */
  readonly query: Readonly<Record<string, string | undefined>>;
  /** The parsed JSON body, or `undefined` if there is none. It is not validated. */
  readonly body: unknown;
  /** The caller. */
  readonly principal: Principal;
  /** The caller's language, as a BCP 47 tag. */
  readonly locale: string;
}

/** What an endpoint's handler answers. */
export interface EndpointResponse {
  /** 200 if left out. */
  readonly status?: number;
  /** Sent as JSON, or as a download if it is a `Uint8Array`. */
  readonly body?: unknown;
  /** Only `Content-Type` (for bytes), `Location`, `Link` and `X-Total-Count` can be set. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** Runs inside the request's transaction, which is rolled back if it throws. */
export type EndpointHandler = (request: EndpointRequest) => EndpointResponse | Promise<EndpointResponse>;

/** How an endpoint is guarded and described. */
export interface EndpointOptions {
  /** The permission that a caller needs. If left out, it is the plug-in's own `plugins.<id>.call`. */
  readonly permission?: string;
  /** One line for the OpenAPI document. */
  readonly summary?: string;
}

/** Serves HTTP under `/api/v1/plugins/<id>/`. */
export interface Endpoints {
  /**
   * Adds an endpoint; call it in `start`. A literal path beats a pattern.
   * @param path Such as `/orders/{id}`.
   */
  register(method: HttpMethod, path: string, handler: EndpointHandler, options?: EndpointOptions): Registration;
}
