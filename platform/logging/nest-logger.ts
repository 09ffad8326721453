import type { LoggerService } from '@nestjs/common';
import type { Logger } from '../../api/v1/index.js';

/** Sends Nest's own messages to the server's log. Its line for every module and route counts as debugging detail. */
export function nestLogger(log: Logger): LoggerService {
  const writeAt =
    (level: keyof Logger) =>
    (message: unknown, ...context: unknown[]) => {
      if (message instanceof Error) log[level](message.message, { error: message, context });
      else log[level](String(message), { context });
    };
  return {
    verbose: writeAt('debug'),
    debug: writeAt('debug'),
    log: writeAt('debug'),
    warn: writeAt('warn'),
    error: writeAt('error'),
    fatal: writeAt('error'),
  };
}
