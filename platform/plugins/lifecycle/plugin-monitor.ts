import { ApiError, type Logger } from '../../../api/v1/index.js';
import { findCall } from '../../context/call-context.js';
import type { Log } from '../../logging/log.js';
import { redact, redactText } from '../../logging/redact.js';
import { isWorthRetrying } from '../../persistence/database-errors.js';
import { describeFailure } from '../sandbox/stack-mapper.js';

interface LogLine {
  readonly time: string;
  readonly level: keyof Logger;
  readonly message: string;
  readonly correlationId?: string;
}

interface Tally {
  count: number;
  failures: number;
  totalMs: number;
  maxMs: number;
}

const KEPT_LINES = 200;
const MAX_LINE_LENGTH = 2000;
const HIDDEN = '[hidden]';

/** One plug-in's log and figures on this server, across its versions. */
export class PluginMonitor {
  /** Tags each line `[plugin:<id>]`. */
  readonly log: Logger;
  private readonly lines: LogLine[] = [];
  private readonly tallies = new Map<string, Tally>();
  private lastError: Pick<LogLine, 'time' | 'message'> | undefined;
  readonly #secrets = new Set<string>();

  constructor(serverLog: Log, pluginId: string) {
    const output = serverLog.child({ plugin: pluginId });
    const writeAt = (level: keyof Logger) => (text: string, details?: unknown) => {
      const message = this.withoutSecrets(text);
      output[level](`[plugin:${pluginId}] ${message}`, this.#secrets.size > 0 ? this.hideIn(redact(details)) : details);
      this.keep(level, message);
    };
    this.log = { debug: writeAt('debug'), info: writeAt('info'), warn: writeAt('warn'), error: writeAt('error') };
  }

  conceal(secret: string): void {
    for (const spelling of [secret, encodeURIComponent(secret), JSON.stringify(secret).slice(1, -1)]) {
      this.#secrets.add(spelling);
    }
  }

  /** Errors go on to callers, and to the histories of jobs, events and processes. */
  hideSecretsOf(error: unknown): void {
    if (!(error instanceof Error) || this.#secrets.size === 0) return;
    error.message = this.withoutSecrets(error.message);
    error.stack &&= this.withoutSecrets(error.stack);
    this.hideSecretsOf(error.cause);
  }

  /** Refusals, such as of bad input, and lost races count as calls but not as failures. */
  async measure<Result>(handler: string, call: () => Promise<Result>): Promise<Result> {
    const tally = this.tallies.get(handler) ?? { count: 0, failures: 0, totalMs: 0, maxMs: 0 };
    this.tallies.set(handler, tally);
    const startedAt = performance.now();
    try {
      return await call();
    } catch (error) {
      this.hideSecretsOf(error);
      if (!(error instanceof ApiError) && !isWorthRetrying(error)) {
        tally.failures += 1;
        this.lastError = stamped(`${handler} failed: ${describeFailure(error)}`);
      }
      throw error;
    } finally {
      const elapsedMs = performance.now() - startedAt;
      tally.count += 1;
      tally.totalMs += elapsedMs;
      tally.maxMs = Math.max(tally.maxMs, elapsedMs);
    }
  }

  report() {
    const calls = [...this.tallies].map(([handler, { count, failures, totalMs, maxMs }]) => {
      return { handler, count, failures, totalMs: Math.round(totalMs), maxMs: Math.round(maxMs) };
    });
    return { lastError: this.lastError, calls, logs: [...this.lines] };
  }

  private keep(level: keyof Logger, message: string): void {
    const line = stamped(message);
    if (level === 'error') this.lastError = line;
    if (this.lines.push({ ...line, level, correlationId: findCall()?.correlationId }) > KEPT_LINES) this.lines.shift();
  }

  private withoutSecrets(text: string): string {
    return [...this.#secrets].reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
  }

  private hideIn(value: unknown): unknown {
    if (typeof value === 'string') return this.withoutSecrets(value);
    if (Array.isArray(value)) return value.map((item) => this.hideIn(item));
    if (typeof value !== 'object' || value === null || value instanceof Date) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [this.withoutSecrets(key), this.hideIn(item)]),
    );
  }
}

function stamped(message: string): Pick<LogLine, 'time' | 'message'> {
  return { time: new Date().toISOString(), message: redactText(message).slice(0, MAX_LINE_LENGTH) };
}
