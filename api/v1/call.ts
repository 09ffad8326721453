import type { Principal } from './security.js';

/** For whom a job or a workflow task runs. */
export interface CallInfo {
  /** Who started the work. */
  readonly principal: Principal;
  /** Their language, as a BCP 47 tag. */
  readonly locale: string;
  /** Ties together the log lines of one piece of work. */
  readonly correlationId: string;
}
