import { destination, pino, stdTimeFunctions, type DestinationStream, type Logger as Pino } from 'pino';
import type { Logger } from '../../api/v1/index.js';
import { findCall } from '../context/call-context.js';
import type { LogLevel } from '../settings/settings.js';
import { redact, redactText } from './redact.js';

/**
 * The server's log: a JSON object a line, with the current call's correlation id and principal. Modules inject this
 * class. `details` may be an error or any value; it stands under its own key, so it cannot forge the other fields.
 */
export class Log implements Logger {
  private constructor(private readonly lines: Pino) {}

  /** Writes at once by default, so that the last lines before a crash are not lost. */
  static create(level: LogLevel, output: DestinationStream = destination({ dest: 1, sync: true })): Log {
    const options = {
      level,
      base: null,
      messageKey: 'message',
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label: string) => ({ level: label }) },
      mixin: describeCall,
    };
    return new Log(pino(options, output));
  }

  /** A log whose every line also has these fields, such as `{ plugin: 'printing-shop' }`. */
  child(fields: Readonly<Record<string, string>>): Log {
    return new Log(this.lines.child(fields));
  }

  debug(message: string, details?: unknown): void {
    this.write('debug', message, details);
  }

  info(message: string, details?: unknown): void {
    this.write('info', message, details);
  }

  warn(message: string, details?: unknown): void {
    this.write('warn', message, details);
  }

  error(message: string, details?: unknown): void {
    this.write('error', message, details);
  }

  private write(level: keyof Logger, message: string, details: unknown): void {
    if (this.lines.isLevelEnabled(level)) this.lines[level]({ details: redact(details) }, redactText(message));
  }
}

function describeCall(): object {
  const call = findCall();
  return call ? { correlationId: call.correlationId, principal: call.principal.label } : {};
}
