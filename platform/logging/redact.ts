const HIDDEN = '[hidden]';
const SECRET_KEY = /(password|passphrase|secret|token|authorization|cookie|(api|private|signing)[-_]?key)s?$/i;
const URL_PASSWORD = /(:\/\/[^\s:/@]{0,256}:)[^\s/]{1,256}@/g;
const BEARER_TOKEN = /\b(Bearer )[\w.~+/=-]{16,}/g;

const MAX_DEPTH = 6;
const MAX_ENTRIES = 100;
const MAX_TEXT_LENGTH = 16_384;

export function redactText(text: string): string {
  const kept = text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
  return kept.replace(URL_PASSWORD, `$1${HIDDEN}@`).replace(BEARER_TOKEN, `$1${HIDDEN}`);
}

/** A copy of `value` that is safe to log: no secrets, no cycles, and of bounded depth and breadth. */
export function redact(value: unknown, parents: readonly object[] = []): unknown {
  if (typeof value === 'string') return redactText(value);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (ArrayBuffer.isView(value)) return `[${value.byteLength} bytes]`;
  if (parents.length >= MAX_DEPTH || parents.includes(value)) return '[…]';

  const path = [...parents, value];
  if (Array.isArray(value)) return value.slice(0, MAX_ENTRIES).map((item) => redact(item, path));
  const entries = Object.entries(value instanceof Error ? describeError(value) : value).slice(0, MAX_ENTRIES);
  return Object.fromEntries(entries.map(([key, item]) => [key, SECRET_KEY.test(key) ? HIDDEN : redact(item, path)]));
}

// Only these properties: a driver's error also carries the statement's values, or its client with the password.
function describeError(error: Error & { code?: unknown; errors?: unknown }): object {
  const { name, message, code, stack, cause, errors } = error;
  return { name, message, code, stack, cause, errors };
}
