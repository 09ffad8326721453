import { createHash, randomBytes } from 'node:crypto';

/** 256 random bits, as 43 characters that are safe in a URL or a header. */
export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** What is stored in place of a random secret. It is too fast a hash for anything that a person chose. */
export function digestOf(secret: string): Buffer {
  return createHash('sha256').update(secret).digest();
}
