import {
  ApiError,
  ConflictError,
  ForbiddenError,
  NotFoundError,
  PayloadTooLargeError,
  ReportRenderError,
  TooManyRequestsError,
  UnauthorizedError,
  UniqueConstraintViolationError,
  ValidationError,
  type FieldProblem,
} from '../../../api/v1/errors.js';
import { isMessage } from '../../../api/v1/wording.js';

type Description = Readonly<Record<string, unknown>>;

/** A plug-in's own subclass of `ApiError`. */
class CustomApiError extends ApiError {
  readonly status: number = 400;
}

// A subclass stands before its parent, because the first match counts.
const CLASSES: Readonly<Record<string, new (message: string) => Error>> = {
  UniqueConstraintViolationError,
  ConflictError,
  ForbiddenError,
  NotFoundError,
  PayloadTooLargeError,
  TooManyRequestsError,
  UnauthorizedError,
  ValidationError,
  ReportRenderError,
  TypeError,
  RangeError,
  SyntaxError,
};

/** The properties that cross, each with the test that its value must pass. */
const PROPERTIES: Readonly<Record<string, (value: unknown) => boolean>> = {
  name: isText,
  stack: isText,
  code: isText,
  constraint: isText,
  translatable: isMessage,
  status: (value) => isIntegerIn(value, 400, 599),
  retryAfterSeconds: (value) => isIntegerIn(value, 0, 86_400),
  errors: (value) => Array.isArray(value) && value.every(isFieldProblem),
};

const MAX_TEXT_LENGTH = 16_384;
const MAX_CAUSES = 3;

export function describeError(error: Error, depth = 0): Description {
  const known = Object.entries(CLASSES).find(([, type]) => error instanceof type)?.[0];
  return {
    ...crossingProperties(error),
    type: known ?? (error instanceof ApiError ? 'ApiError' : 'Error'),
    message: String(error.message),
    cause: error.cause instanceof Error && depth < MAX_CAUSES ? describeError(error.cause, depth + 1) : undefined,
  };
}

export function reviveError(description: Description, depth = 0): Error {
  const type = String(description.type);
  const known = Object.hasOwn(CLASSES, type) ? CLASSES[type] : undefined;
  const ErrorClass = known ?? (type === 'ApiError' ? CustomApiError : Error);
  const error = new ErrorClass(String(description.message).slice(0, MAX_TEXT_LENGTH));
  if (description.cause && depth < MAX_CAUSES) error.cause = reviveError(Object(description.cause), depth + 1);
  return Object.assign(error, crossingProperties(description));
}

function crossingProperties(source: object): Description {
  const properties: Record<string, unknown> = {};
  for (const [name, isValid] of Object.entries(PROPERTIES)) {
    const value: unknown = Reflect.get(source, name);
    if (isValid(value)) properties[name] = isText(value) ? value.slice(0, MAX_TEXT_LENGTH) : value;
  }
  return properties;
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function isIntegerIn(value: unknown, min: number, max: number): boolean {
  return Number.isInteger(value) && Number(value) >= min && Number(value) <= max;
}

function isFieldProblem(value: Partial<FieldProblem> | null): boolean {
  return isText(value?.field) && isText(value.message) && (!value.translatable || isMessage(value.translatable));
}
