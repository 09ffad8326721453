import { ApiError } from './api-error.js';
import { API_URL, exchange } from './exchange.js';
import { accessToken, dropAccessToken } from './session.js';

/** The key of each POST whose outcome is not known yet, by its URL and body. */
const openKeys = new Map<string, string>();

/** Sends a request as the signed-in user. */
export function send(request: Request): Promise<Response> {
  if (request.url.startsWith(`${API_URL}/_meta/`)) return exchange(request);
  return request.method === 'POST' ? sendOnce(request) : sendWithToken(request);
}

/** After a double click or a lost answer the same request has the same key, so the server carries it out once. */
async function sendOnce(request: Request): Promise<Response> {
  const isUpload = request.headers.get('Content-Type')?.startsWith('application/json') === false;
  const identity = isUpload ? randomKey() : `${request.url} ${await request.clone().text()}`;
  const key = openKeys.get(identity) ?? randomKey();
  openKeys.set(identity, key);
  request.headers.set('Idempotency-Key', key);
  try {
    const response = await sendWithToken(request);
    openKeys.delete(identity);
    return response;
  } catch (error) {
    if (error instanceof ApiError && error.status >= 400 && error.status < 500) openKeys.delete(identity);
    throw error;
  }
}

async function sendWithToken(request: Request): Promise<Response> {
  const attempt = (token: string) => {
    const copy = request.clone();
    copy.headers.set('Authorization', `Bearer ${token}`);
    return exchange(copy);
  };
  const token = await accessToken();
  try {
    return await attempt(token);
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 401)) throw error;
    dropAccessToken(token);
    return attempt(await accessToken());
  }
}

// `crypto.randomUUID` is missing on a page that came over plain HTTP.
function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
