import { ValidationError } from '../../api/v1/index.js';

const MAX_KEY_BYTES = 1024;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u;
const MAX_CONTENT_TYPE_LENGTH = 255;
const MEDIA_TYPE = /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+( *;[ -~]*)?$/;

/** Sorts after every character that a key may hold, so `prefix + AFTER_ANY_KEY` bounds an index scan. */
export const AFTER_ANY_KEY = '\u{10FFFF}';

/** A key never becomes a path on disk. It is still kept path-safe, for whoever exports files under their keys. */
export function checkKey(key: string): void {
  checkPrefix(key);
  if (key.split('/').some((segment) => ['', '.', '..'].includes(segment))) {
    refuse(key, "its segments, between '/', must not be empty, '.' or '..'");
  }
}

export function checkPrefix(prefix: string): void {
  if (Buffer.byteLength(prefix) > MAX_KEY_BYTES) refuse(prefix, `it is longer than ${MAX_KEY_BYTES} bytes`);
  if (UNPRINTABLE.test(prefix)) refuse(prefix, 'it holds an unprintable character');
  if (prefix.includes('\\')) refuse(prefix, "it holds a backslash; separate segments with '/'");
}

export function checkContentType(contentType: string): void {
  if (contentType.length > MAX_CONTENT_TYPE_LENGTH || !MEDIA_TYPE.test(contentType)) {
    throw new ValidationError(`${quote(contentType)} is not a content type, such as application/pdf.`);
  }
}

function refuse(key: string, reason: string): never {
  throw new ValidationError(`${quote(key)} is not a valid file key: ${reason}.`);
}

const quote = (text: string) => JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text);
