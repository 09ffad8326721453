import type { components } from './schema.js';

type Problem = components['schemas']['Problem'];

/** A refusal by the server, in the user's language. Its status is 0 if no answer came. */
export class ApiError extends Error {
  readonly code?: string;
  readonly correlationId?: string;
  readonly errors: NonNullable<Problem['errors']>;

  constructor(
    readonly status: number,
    readonly problem: Partial<Problem>,
  ) {
    super(problem.message);
    this.code = problem.code;
    this.correlationId = problem.correlationId;
    this.errors = problem.errors ?? [];
  }
}

/** The reasons by field, with `lines[0].quantity` spelled `lines.0.quantity`. */
export function fieldErrors(error: unknown): ReadonlyMap<string, string> {
  if (!(error instanceof ApiError)) return new Map();
  return new Map(error.errors.map(({ field, message }) => [field.replace(/\[(\d+)\]/g, '.$1'), message]));
}

/** Throws as the server would refuse, if any field has a reason. For what only the browser can know. */
export function refuseFields(reasons: Readonly<Record<string, string | false | undefined>>): void {
  const errors = Object.entries(reasons).flatMap(([field, message]) => (message ? { field, message } : []));
  if (errors.length > 0) throw new ApiError(400, { errors });
}
