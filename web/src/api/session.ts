import { createStore } from '../kit/store.js';
import { ApiError } from './api-error.js';
import { API_URL, exchange } from './exchange.js';
import type { components } from './schema.js';

type Tokens = components['schemas']['Tokens'];

const STORAGE_KEY = 'vibe-erp.refresh-token';
const RENEW_EARLY_MS = 30_000;

/** While a session is `expired` its screens stay as they are, and their requests wait for the next sign-in. */
export const sessionState = createStore<'signed-out' | 'signed-in' | 'expired'>(
  localStorage.getItem(STORAGE_KEY) ? 'signed-in' : 'signed-out',
);

let access: { readonly token: string; readonly renewAt: number } | undefined;
let renewal: Promise<void> | undefined;
let user: string | undefined;

export async function signIn(username: string, password: string): Promise<void> {
  openSession(await requestTokens('login', { username, password }));
}

/** Takes the tokens of any way of signing in. */
export function openSession({ accessToken, refreshToken, expiresIn }: Tokens): void {
  localStorage.setItem(STORAGE_KEY, refreshToken);
  // Another tab may have signed in as somebody else, who must neither see this tab's data nor send its requests.
  if (user !== undefined && user !== subjectOf(accessToken)) return location.assign('/');
  user = subjectOf(accessToken);
  const lifetime = expiresIn * 1000;
  access = { token: accessToken, renewAt: Date.now() + Math.max(lifetime - RENEW_EARLY_MS, lifetime / 2) };
  sessionState.set('signed-in');
}

/** Loads the page anew, so that nothing of this user stays in memory. */
export function forgetSession(): void {
  localStorage.removeItem(STORAGE_KEY);
  location.assign('/');
}

export async function accessToken(): Promise<string> {
  while (!access || access.renewAt < Date.now()) {
    await (renewal ??= renew().finally(() => (renewal = undefined)));
  }
  return access.token;
}

export function dropAccessToken(refused: string): void {
  if (access?.token === refused) access = undefined;
}

async function renew(): Promise<void> {
  // Read each time: a refresh token works once, and another tab may have used the last one.
  const refreshToken = localStorage.getItem(STORAGE_KEY);
  const tokens = refreshToken && (await requestTokens('refresh', { refreshToken }).catch(ignoreRefusal));
  if (tokens && (user === undefined || user === subjectOf(tokens.accessToken))) return openSession(tokens);
  if (tokens) localStorage.setItem(STORAGE_KEY, tokens.refreshToken);
  else if (localStorage.getItem(STORAGE_KEY) === refreshToken) localStorage.removeItem(STORAGE_KEY);
  sessionState.set(user === undefined ? 'signed-out' : 'expired');
  await sessionState.until((state) => state === 'signed-in');
}

function ignoreRefusal(error: unknown): undefined {
  if (!(error instanceof ApiError && [400, 401].includes(error.status))) throw error;
}

async function requestTokens(route: 'login' | 'refresh', body: object): Promise<Tokens> {
  const options = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  return (await exchange(new Request(`${API_URL}/auth/${route}`, options))).json();
}

function subjectOf(token: string): string {
  const claims = (token.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/');
  return (JSON.parse(atob(claims)) as { sub: string }).sub;
}
