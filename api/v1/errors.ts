import type { Message } from './messages.js';
import { englishOf, isMessage } from './wording.js';

/**
 * An error that is the caller's to mend. Thrown from an endpoint, it rolls the transaction back and answers `status`
 * with its message. Any other error answers 500, and its message goes only to the log.
 */
export abstract class ApiError extends Error {
  /** The HTTP status that the caller gets. */
  abstract readonly status: number;
  /** Set if the error was made from a `message`, which the caller then reads in their language. */
  readonly translatable?: Message;

  /** @param text Plain text, or `message(key, args)`. The error's own `message` is then its English wording. */
  constructor(text: string | Message, options?: ErrorOptions) {
    super(englishOf(text), options);
    if (isMessage(text)) this.translatable = text;
  }
}

/** One wrong value in a request. */
export interface FieldProblem {
  /** Where the value stands, such as `lines[2].quantity`. */
  readonly field: string;
  /** What is wrong with it. */
  readonly message: string;
  /** Set if the problem was made from a `message`. */
  readonly translatable?: Message;
}

/** A `FieldProblem` as it is given to an error. */
export interface FieldProblemInput extends Omit<FieldProblem, 'message'> {
  /** Plain text, or `message(key, args)`. */
  readonly message: string | Message;
}

/** The input is wrong (400). */
export class ValidationError extends ApiError {
  override readonly name = 'ValidationError';
  readonly status = 400;
  /** The wrong values one by one, for a form to mark. */
  readonly errors: readonly FieldProblem[];

  constructor(text: string | Message, errors: readonly FieldProblemInput[] = []) {
    super(text);
    this.errors = errors.map(({ message, ...problem }) =>
      isMessage(message) ? { ...problem, message: englishOf(message), translatable: message } : { ...problem, message },
    );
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
    text: string | Message,
    /** The name of the unique constraint or index. */
    readonly constraint?: string,
  ) {
    super(text);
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
    text: string | Message,
    /** Sent as the `Retry-After` header. */
    readonly retryAfterSeconds = 1,
  ) {
    super(text);
  }
}

/** A template could not be compiled or filled. The message names the file, line, element and cause. */
export class ReportRenderError extends Error {
  override readonly name = 'ReportRenderError';
}
