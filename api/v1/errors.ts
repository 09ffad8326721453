/**
 * An error that is the caller's to mend. Thrown from an endpoint, it rolls the transaction back and answers `status`
 * with its message. Any other error answers 500, and its message goes only to the log.
 */
export abstract class ApiError extends Error {
  /** The HTTP status that the caller gets. */
  abstract readonly status: number;
}

/** One wrong value in a request. */
export interface FieldProblem {
  /** Where the value stands, such as `lines[2].quantity`. */
  readonly field: string;
  /** What is wrong with it. */
  readonly message: string;
}

/** The input is wrong (400). */
export class ValidationError extends ApiError {
  override readonly name = 'ValidationError';
  readonly status = 400;

  constructor(
    message: string,
    /** The wrong values one by one, for a form to mark. */
    readonly errors: readonly FieldProblem[] = [],
  ) {
    super(message);
  }
}

/** The caller has not proved who they are (401). */
export class UnauthorizedError extends ApiError {
  override readonly name = 'UnauthorizedError';
  readonly status = 401;
}

/** The caller is known, and is not allowed to do this (403). */
export class ForbiddenError extends ApiError {
  override readonly name = 'ForbiddenError';
  readonly status = 403;
}

/** What the caller named does not exist (404). */
export class NotFoundError extends ApiError {
  override readonly name = 'NotFoundError';
  readonly status = 404;
}

/** The request clashes with what is stored: a duplicate, a wrong state, too little stock (409). */
export class ConflictError extends ApiError {
  override readonly name: string = 'ConflictError';
  readonly status = 409;
}

/** A statement would have stored a duplicate. It changed nothing, and the transaction can go on (409). */
export class UniqueConstraintViolationError extends ConflictError {
  override readonly name = 'UniqueConstraintViolationError';

  constructor(
    message: string,
    /** The name of the unique constraint or index. */
    readonly constraint?: string,
  ) {
    super(message);
  }
}

/** The input is past a size limit (413). */
export class PayloadTooLargeError extends ApiError {
  override readonly name = 'PayloadTooLargeError';
  readonly status = 413;
}

/** A rate limit is reached or a queue is full; the same request may succeed later (429). */
export class TooManyRequestsError extends ApiError {
  override readonly name = 'TooManyRequestsError';
  readonly status = 429;

  constructor(
    message: string,
    /** Sent as the `Retry-After` header. */
    readonly retryAfterSeconds = 1,
  ) {
    super(message);
  }
}

/** A template could not be compiled or filled. The message names the file, line, element and cause. */
export class ReportRenderError extends Error {
  override readonly name = 'ReportRenderError';
}
