/** The caller's transaction, which SQL, files, events, jobs and processes all join. */
export interface Transaction {
  /** Runs `work` as a unit: if it throws, all that it did is undone and the error is passed on. */
  run<Result>(work: () => Result | Promise<Result>): Promise<Result>;
}
