import { createHash } from 'node:crypto';

const digests = new WeakMap<Uint8Array, string>();

const hash = (content: Uint8Array | string) => createHash('sha256').update(content).digest('base64');

/** The same for the same content. A logo that every page shows is read only once. */
export function digestOf(content: Uint8Array | string): string {
  if (typeof content === 'string') return hash(content);
  if (!digests.has(content)) digests.set(content, hash(content));
  return digests.get(content)!;
}
