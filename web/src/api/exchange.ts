import i18next from 'i18next';
import { ApiError } from './api-error.js';

export const API_URL = `${location.origin}/api/v1`;

/** One round trip, in the user's language. Anything but a success is thrown. */
export async function exchange(request: Request): Promise<Response> {
  request.headers.set('Accept-Language', i18next.language);
  const response = await fetch(request).catch((error: unknown) => {
    throw request.signal.aborted ? error : new ApiError(0, { message: i18next.t('error.offline') });
  });
  if (response.ok) return response;
  const { status } = response;
  // A proxy's error page is not JSON.
  const problem: object | null = await response.json().catch(() => null);
  throw new ApiError(status, { message: i18next.t('error.status', { status }), ...problem });
}
