import { pino, stdTimeFunctions, type Logger as Pino } from 'pino';
import type { Logger } from '../../api/v1/index.js';
import { findCall } from '../context/call-context.js';
import type { LogLevel } from '../settings/settings.js';
import { redact, redactText } from './redact.js';

interface Output {
  write(line: string): unknown;
  /** How much is written but not yet read, as a stream tells it. */
  readonly writableLength?: number;
}

const MAX_UNREAD_BYTES = 16 * 1024 * 1024;

/**
 * The server's log: a JSON object a line, with the current call's correlation id and principal. Modules inject this
 * class. `details` may be an error or any value; it stands under its own key, so it cannot forge the other fields.
 */
export class Log implements Logger {
  private constructor(private readonly lines: Pino) {}

  static create(level: LogLevel, output: Output = process.stdout): Log {
    const options = {
      level,
      base: null,
      messageKey: 'message',
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label: string) => ({ level: label }) },
      mixin: describeCall,
    };
    // A reader that stalls costs log lines, never the server's time or memory. pino's own destination would block.
    const write = (line: string) => (output.writableLength ?? 0) < MAX_UNREAD_BYTES && output.write(line);
    return new Log(pino(options, { write }));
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
