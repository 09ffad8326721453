import { randomInt } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { newSecret } from './secrets.js';

export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 1024;

const ARGON2_COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

// Without 0, 1, I, O and l, which are misread, and without signs, which shells and double clicks trip over.
const ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz23456789';
const GENERATED_LENGTH = 22;

let decoy: Promise<string> | undefined;

/** Normalized first, since keyboards differ in how they compose an accent. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), ARGON2_COST);
}

/** With no hash it is false, and takes just as long, so that the time does not tell which users exist. */
export async function verifyPassword(password: string, passwordHash: string | undefined): Promise<boolean> {
  const decoyHash = await (decoy ??= hashPassword(newSecret()));
  return verify(passwordHash ?? decoyHash, password.normalize('NFKC'));
}

export function generatePassword(): string {
  return Array.from({ length: GENERATED_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
}
