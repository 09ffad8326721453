/** What each file of this folder named in the command table exports. */
export interface Command {
  /** Printed by `vibe-erp COMMAND --help`. */
  readonly usage: string;
  /** Resolves to the exit code. A thrown error's message is printed, and the exit code is 1. */
  run(args: string[]): Promise<number>;
}

/** The command line itself is wrong: exit code 2. */
export class UsageError extends Error {}
