/** Every limit of the workflow engine. docs/workflows.md lists them. */
export const LIMITS = {
  fileBytes: 4 * 2 ** 20,
  xmlElements: 30_000,
  xmlDepth: 64,
  nodesInProcess: 2000,
  nameLength: 255,
  expressionLength: 20_000,
  feelMs: 2000,
  feelMemoryMb: 256,
  /** Of all variables of an instance, local ones included, as JSON. */
  variableBytes: 4 * 2 ** 20,
  /** Elements entered between two waits, with those of the processes that this sets off. */
  stepsInRun: 10_000,
  runMs: 120_000,
  /** Subprocesses, call activities and loops inside each other. */
  scopeDepth: 64,
  /** Runs that set each other off through handlers, messages and signals. */
  runDepth: 8,
  tokens: 5000,
  iterations: 1000,
  signalReceivers: 1000,
  historyDays: 365,
} as const;
