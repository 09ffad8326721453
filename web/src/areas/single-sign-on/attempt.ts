import { useQuery } from '@tanstack/react-query';
import i18next from 'i18next';
import { ApiError } from '../../api/api-error.js';
import type { Schemas } from '../../api/client.js';
import { API_URL, exchange } from '../../api/exchange.js';

export const CALLBACK_PATH = '/sign-in/callback';

const STORAGE_KEY = 'vibe-erp.sign-in-attempt';

/** It stays in the tab's own storage: no other browser can finish the sign-in, and no link can say where it leads. */
interface Attempt {
  readonly ticket: string;
  /** Missing in a tab that was opened only to sign in. */
  readonly returnTo?: string;
}

export function useIsOffered(): boolean {
  const offer = useQuery({
    queryKey: ['single-sign-on'],
    queryFn: () => ask<Schemas['SignInOffer']>(''),
    staleTime: Infinity,
  });
  return offer.data?.enabled ?? false;
}

/** The screen that was asked for. Two slashes at its start would name another host. */
export function currentAddress(): string {
  return location.pathname.replace(/^\/+/, '/') + location.search + location.hash;
}

export async function leaveForProvider(tab: Window, returnTo?: string): Promise<void> {
  const { authorizationUrl, ticket } = await ask<Schemas['SignInAttempt']>('/start', {});
  tab.sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ ticket, returnTo } satisfies Attempt));
  tab.location.assign(authorizationUrl);
}

export function takeAttempt(): Attempt | undefined {
  const stored = sessionStorage.getItem(STORAGE_KEY);
  sessionStorage.removeItem(STORAGE_KEY);
  return stored === null ? undefined : (JSON.parse(stored) as Attempt);
}

export async function redeem(attempt: Attempt | undefined, query: string): Promise<Schemas['Tokens']> {
  if (!attempt) throw new ApiError(401, { message: i18next.t('single-sign-on.other-tab') });
  return ask('/finish', { ticket: attempt.ticket, query });
}

/** Not through the API client, which would wait for a session. */
async function ask<Answer>(path: string, body?: object): Promise<Answer> {
  const options = body && {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  };
  return (await exchange(new Request(`${API_URL}/auth/single-sign-on${path}`, options))).json();
}
