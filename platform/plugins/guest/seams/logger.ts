import type { Logger } from '../../../../api/v1/index.js';
import { current } from '../current-call.js';
import { askHost } from '../host.js';

const MAX_MESSAGE_LENGTH = 16_384;

const writeAt =
  (level: keyof Logger) =>
  (text: unknown, details?: unknown): void => {
    const { call } = current;
    if (call.isLogMuted) return;
    const message = showValue(text).slice(0, MAX_MESSAGE_LENGTH);
    const write = (shown: unknown) => askHost<{ isFull: boolean }>('logger.write', { level, message, details: shown });
    try {
      call.isLogMuted = write(details).isFull;
    } catch (error) {
      call.isLogMuted = write(`The details cannot be shown: ${showValue(error)}`).isFull;
    }
  };

export const logger: Logger = {
  debug: writeAt('debug'),
  info: writeAt('info'),
  warn: writeAt('warn'),
  error: writeAt('error'),
};

export function showValue(value: unknown): string {
  if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
  try {
    return JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
  } catch {
    return Object.prototype.toString.call(value);
  }
}
