import type { Message } from './messages.js';

/**
 * How this side of the sandbox reaches the bundles. The host fills it in; it is no part of the public API. Without a
 * host, as in a unit test, a message reads as its key.
 */
export const wording = {
  owner: (): string | undefined => undefined,
  inEnglish: ({ key, fallback }: Message): string => fallback ?? key,
};

export function englishOf(text: string | Message): string {
  return isMessage(text) ? wording.inEnglish(text) : text;
}

export function isMessage(value: unknown): value is Message {
  return typeof (value as Partial<Message> | null | undefined)?.key === 'string';
}
