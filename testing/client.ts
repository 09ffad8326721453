/** An answer of the server, read whole. */
export interface Reply {
  /** The HTTP status. */
  status: number;
  /** The headers. */
  headers: Headers;
  /** The body as it was sent. */
  bytes: Buffer;
  /** The body, read as UTF-8. */
  text: string;
  /** The parsed JSON, if the answer is JSON. */
  body: ReturnType<typeof JSON.parse>;
}

type HeaderValues = Record<string, string>;

/** Calls the HTTP API. A path is relative to /api/v1/ unless it starts with a slash. No status makes it throw. */
export class Client {
  constructor(
    private readonly server: { readonly url: string },
    /** Sent as the bearer token, unless a call gives its own `Authorization`. */
    readonly token?: string,
  ) {}

  /** Sends a GET request. */
  get(path: string, headers?: HeaderValues): Promise<Reply> {
    return this.request('GET', path, undefined, headers);
  }

  /** Sends a POST request. */
  post(path: string, body?: unknown, headers?: HeaderValues): Promise<Reply> {
    return this.request('POST', path, body, headers);
  }

  /** Sends a PUT request. */
  put(path: string, body?: unknown, headers?: HeaderValues): Promise<Reply> {
    return this.request('PUT', path, body, headers);
  }

  /** Sends a PATCH request. */
  patch(path: string, body?: unknown, headers?: HeaderValues): Promise<Reply> {
    return this.request('PATCH', path, body, headers);
  }

  /** Sends a DELETE request. */
  delete(path: string, headers?: HeaderValues): Promise<Reply> {
    return this.request('DELETE', path, undefined, headers);
  }

  /** Text, bytes, forms and streams are sent as they are, and any other body as JSON. */
  async request(method: string, path: string, body?: unknown, headers: HeaderValues = {}): Promise<Reply> {
    const isJson = body !== undefined && !isRaw(body);
    const allHeaders = new Headers(headers);
    if (isJson && !allHeaders.has('content-type')) allHeaders.set('content-type', 'application/json');
    if (this.token && !allHeaders.has('authorization')) allHeaders.set('authorization', `Bearer ${this.token}`);
    const response = await fetch(new URL(path, `${this.server.url}/api/v1/`), {
      method,
      headers: allHeaders,
      body: isJson ? JSON.stringify(body) : (body as RequestInit['body']),
      duplex: 'half',
      redirect: 'manual',
    });
    return readReply(response);
  }
}

function isRaw(body: unknown) {
  return typeof body === 'string' || [Uint8Array, FormData, Blob, ReadableStream].some((type) => body instanceof type);
}

async function readReply(response: Response): Promise<Reply> {
  const { status, headers } = response;
  const bytes = Buffer.from(await response.arrayBuffer());
  const text = bytes.toString();
  const isJson = text !== '' && /^application\/(.*\+)?json/.test(headers.get('content-type') ?? '');
  return { status, headers, bytes, text, body: isJson ? JSON.parse(text) : undefined };
}
