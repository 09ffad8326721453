import type { Message } from '../../../api/v1/index.js';
import { isMessage } from '../../../api/v1/wording.js';
import { lookUp, type Sources } from '../bundles/look-up.js';
import { formatPattern } from './format-pattern.js';

const MAX_INNER_MESSAGES = 50;
const MAX_LIST_ITEMS = 100;

/** Arguments may come from a plug-in, so the work that they can cause is bounded. */
export function formatMessage(outer: Message, locale: string, sourcesOf: (message: Message) => Sources): string {
  let innerMessages = 0;

  function format(message: Message): string {
    const found = lookUp(sourcesOf(message), message.key, locale);
    if (!found) return typeof message.fallback === 'string' ? message.fallback : message.key;
    return formatPattern(found.pattern, message.args ?? {}, found.locale, spell);
  }

  function spell(value: unknown): string {
    if (!Array.isArray(value)) return spellItem(value);
    const items = value.slice(0, MAX_LIST_ITEMS).map(spellItem);
    if (value.length > MAX_LIST_ITEMS) items.push('…');
    // Messages may hold commas of their own.
    return items.join(value.some(isMessage) ? '; ' : ', ');
  }

  function spellItem(value: unknown): string {
    if (isMessage(value)) return ++innerMessages > MAX_INNER_MESSAGES ? '…' : format(value);
    if (value instanceof Date) return value.toJSON() ?? '';
    return ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : '';
  }

  return format(outer);
}
