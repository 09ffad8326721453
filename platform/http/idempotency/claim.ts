import { createHash, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import type { FastifyRequest } from 'fastify';
import { ValidationError } from '../../../api/v1/index.js';

const WELL_FORMED_KEY = /^[\x20-\x7e]{1,255}$/;
const SECRET_FIELD = /(password|passphrase|secret|token)\w*":/i;

const slowHash = promisify<string, string, number, Buffer>(scrypt);
const fastHash = (content: string | Uint8Array) => createHash('sha256').update(content).digest();

/** A caller's wish that one request be carried out only once. */
export interface Claim {
  readonly principalId: string;
  readonly key: string;
  /** Tells this request from another that comes with the same key. */
  readonly fingerprint: Buffer;
  readonly answerIsSecret: boolean;
}

/** A public route has no caller to keep a key for, so it ignores the header. */
export async function claimOf(request: FastifyRequest): Promise<Claim | undefined> {
  const key = request.headers['idempotency-key'];
  const { access, answerIsSecret = false } = request.routeOptions.config.policy ?? {};
  if (key === undefined || request.method !== 'POST' || access?.kind === 'public') return undefined;
  if (typeof key !== 'string' || !WELL_FORMED_KEY.test(key)) {
    throw new ValidationError('Idempotency-Key must be 1 to 255 printable ASCII characters, such as a UUID.');
  }
  const principalId = request.call.principal.id;
  const content = JSON.stringify([request.url, canonical(request.body ?? {})]);
  // A fast hash of a body that holds a password would be the easy way to guess that password.
  const fingerprint = SECRET_FIELD.test(content) ? await slowHash(content, principalId + key, 32) : fastHash(content);
  return { principalId, key, fingerprint, answerIsSecret };
}

/** The same for two bodies that differ only in spacing, the order of keys or a multipart boundary. */
function canonical(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array) return fastHash(value).toString('hex');
  if (Array.isArray(value)) return value.map(canonical);
  const entries = value instanceof Map ? [...(value as Map<string, unknown>)] : Object.entries(value);
  entries.sort(([first], [second]) => (first < second ? -1 : 1));
  return Object.fromEntries(entries.map(([name, item]) => [name, canonical(item)]));
}
