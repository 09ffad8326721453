/** Writes to the server's log, tagged `[plugin:<id>]` and with the call's correlation id. */
export interface Logger {
  /** For detail that is hidden unless the log level is `debug`. */
  debug(message: string, details?: unknown): void;
  /** For what an operator would like to know. */
  info(message: string, details?: unknown): void;
  /** For what an operator should look into. */
  warn(message: string, details?: unknown): void;
  /** For what failed. */
  error(message: string, details?: unknown): void;
}
