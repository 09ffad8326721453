import type { Logger } from '../../../../api/v1/index.js';
import { current } from '../current-call.js';
import { logger, showValue } from '../seams/logger.js';

const writeAt =
  (level: keyof Logger) =>
  (...values: unknown[]): void => {
    if (current.call.isLogMuted) return;
    logger[level](
      format(values),
      values.find((value) => value instanceof Error),
    );
  };

export const console = {
  debug: writeAt('debug'),
  trace: writeAt('debug'),
  log: writeAt('info'),
  info: writeAt('info'),
  dir: writeAt('info'),
  table: writeAt('info'),
  warn: writeAt('warn'),
  error: writeAt('error'),
  assert(condition: unknown, ...values: unknown[]): void {
    if (!condition) console.error('Assertion failed', ...values);
  },
};

function format([first = '', ...rest]: unknown[]): string {
  const fill = (placeholder: string) => (rest.length > 0 ? showValue(rest.shift()) : placeholder);
  const start = typeof first === 'string' ? first.replace(/%[sdifoOj]/g, fill) : showValue(first);
  return [start, ...rest.map(showValue)].join(' ');
}
