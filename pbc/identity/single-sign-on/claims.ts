import { isEmail } from 'class-validator';
import type { JWTVerifyResult } from 'jose';

export const MAX_SUBJECT_LENGTH = 255;
const MAX_USERNAME_LENGTH = 90;
const MAX_DISPLAY_NAME_LENGTH = 200;
const UNPRINTABLE = /[\p{Cc}\p{Surrogate}]/gu;

export type Claims = Readonly<Record<string, unknown>>;

/** Whom the provider vouches for. Only the subject says who it is; the rest describes a new user. */
export interface Person {
  readonly subject: string;
  readonly groups: readonly string[];
  /** When the provider said so, in seconds since 1970. */
  readonly asOf: number;
  readonly username: string;
  readonly displayName?: string;
  readonly email?: string;
}

const textOf = (claim: unknown) => (typeof claim === 'string' ? claim.replace(UNPRINTABLE, '').trim() : '');

export function personOf(claims: Claims, groupsClaim: string): Person {
  const { sub: subject, iat, name, preferred_username: preferredName } = claims;
  if (typeof subject !== 'string' || !subject || subject.length > MAX_SUBJECT_LENGTH || subject.match(UNPRINTABLE)) {
    throw new Error(`The subject must be 1 to ${MAX_SUBJECT_LENGTH} printable characters.`);
  }
  // Reports are mailed to this address, so one that anybody could have typed is not kept.
  const isVerified = claims.email_verified === true && isEmail(claims.email, { require_tld: false });
  const email = isVerified ? textOf(claims.email) : undefined;
  return {
    subject,
    groups: [findClaim(claims, groupsClaim)].flat().filter((group) => typeof group === 'string'),
    asOf: Number(iat),
    username: [preferredName, email, subject].map(toUsername).find(Boolean) ?? 'user',
    displayName: textOf(textOf(name).slice(0, MAX_DISPLAY_NAME_LENGTH)) || undefined,
    email,
  };
}

/** A name may hold dots itself, as a URL does, or lead into an object, as `realm_access.roles` does. */
export function findClaim(claims: Claims, name: string): unknown {
  return (
    claims[name] ?? name.split('.').reduce<unknown>((value, step) => (value as Claims | undefined)?.[step], claims)
  );
}

/**
 * An ID token tells one client who has signed in, and grants nothing. Few providers mark their access tokens as
 * RFC 9068 asks, so an unmarked token passes if nothing shows it to be of another kind.
 */
export function isAccessToken({ protectedHeader, payload }: JWTVerifyResult, clientId: string | undefined): boolean {
  // It is bound to a key, and we check no proof of that key.
  if ('cnf' in payload) return false;
  const type = protectedHeader.typ?.toLowerCase().replace(/^application\//, '') ?? 'jwt';
  const kind = payload.typ ?? payload.token_use;
  if (type === 'at+jwt') return true;
  if (type !== 'jwt') return false;
  if (kind !== undefined) return kind === 'Bearer' || kind === 'access';
  const isForClient = clientId !== undefined && [payload.aud].flat().includes(clientId);
  return !isForClient && !['nonce', 'at_hash', 'c_hash', 'events'].some((claim) => claim in payload);
}

function toUsername(claim: unknown): string {
  const words =
    textOf(claim)
      .normalize('NFKC')
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}._@+-]*/gu) ?? [];
  return [...words.join('-')].slice(0, MAX_USERNAME_LENGTH).join('');
}
