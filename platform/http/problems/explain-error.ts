import { HttpException } from '@nestjs/common';
import pg from 'pg';
import { ApiError, ValidationError, type FieldProblem } from '../../../api/v1/index.js';

/** What the caller is told of a failure. */
export interface Explanation {
  readonly status: number;
  readonly message: string;
  readonly errors?: readonly FieldProblem[];
}

const BUSY = { status: 503, message: 'The database could not finish this now, and nothing was changed. Try again.' };

/**
 * The net under a module's own checks, by SQLSTATE or its class; the first match counts. PostgreSQL's messages are
 * not passed on, as they name tables and quote other rows.
 */
const DATABASE_ERRORS: readonly (readonly [RegExp, Explanation])[] = [
  [/^23505/, { status: 409, message: 'A record with the same unique value already exists.' }],
  [/^23(503|001)/, { status: 409, message: 'The record is still in use, or refers to one that does not exist.' }],
  [/^23P01/, { status: 409, message: 'The record overlaps one that already exists.' }],
  [/^23502/, { status: 400, message: 'A required value is missing.' }],
  [/^23/, { status: 400, message: 'A value breaks a rule of its record.' }],
  [/^(22001|54000)/, { status: 400, message: 'A value is too long.' }],
  [/^22003/, { status: 400, message: 'A number is out of range.' }],
  [/^22/, { status: 400, message: 'A value is not valid for its type.' }],
  [/^(08|40|53|55P03|57)/, BUSY],
];

/** Our API has one status for bad input, where Fastify has several. */
const BAD_INPUT_BY_STATUS: Readonly<Record<number, string>> = {
  406: 'The Content-Type must be multipart/form-data.',
  414: 'A segment of the path is past the length limit.',
  415: 'The Content-Type header is malformed.',
};

export function explainError(error: unknown): Explanation {
  if (error instanceof ValidationError && error.errors.length > 0) {
    return { status: error.status, message: error.message, errors: error.errors };
  }
  if (error instanceof ApiError) return { status: error.status, message: error.message };
  return (
    explainDatabaseError(error) ??
    explainFrameworkError(error) ?? {
      status: 500,
      message: "The server failed. Its log has the cause, under this answer's correlationId.",
    }
  );
}

function explainDatabaseError(error: unknown): Explanation | undefined {
  if (!(error instanceof pg.DatabaseError)) return undefined;
  return DATABASE_ERRORS.find(([states]) => states.test(error.code ?? ''))?.[1];
}

function explainFrameworkError(error: unknown): Explanation | undefined {
  const status = error instanceof HttpException ? error.getStatus() : fastifyStatusOf(error);
  if (status === undefined) return undefined;
  const badInput = BAD_INPUT_BY_STATUS[status];
  return badInput ? { status: 400, message: badInput } : { status, message: (error as Error).message };
}

function fastifyStatusOf(error: unknown): number | undefined {
  const { code, statusCode = 500 } = (error ?? {}) as { code?: unknown; statusCode?: number };
  return String(code).startsWith('FST_') && statusCode < 500 ? statusCode : undefined;
}
