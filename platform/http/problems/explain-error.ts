import { HttpException } from '@nestjs/common';
import pg from 'pg';
import { ApiError, message, ValidationError, type FieldProblem, type Message } from '../../../api/v1/index.js';
import { isDiskFull } from '../../files/blobs/storage-errors.js';

/** What the caller is told of a failure. */
export interface Explanation {
  readonly status: number;
  readonly message: string | Message;
  readonly errors?: readonly FieldProblem[];
}

const MAX_FIELDS_TRANSLATED = 200;

const BUSY = { status: 503, message: message('http.database.busy') };
const DISK_FULL = { status: 507, message: message('http.disk.full') };

/**
 * The net under a module's own checks, by SQLSTATE or its class; the first match counts. PostgreSQL's messages are
 * not passed on, as they name tables and quote other rows.
 */
const DATABASE_ERRORS: readonly (readonly [RegExp, Explanation])[] = [
  [/^23505/, { status: 409, message: message('http.record.duplicate') }],
  [/^23(503|001)/, { status: 409, message: message('http.record.in-use') }],
  [/^23P01/, { status: 409, message: message('http.record.overlaps') }],
  [/^23502/, { status: 400, message: message('http.value.missing') }],
  [/^23/, { status: 400, message: message('http.value.breaks-rule') }],
  [/^(22001|54000)/, { status: 400, message: message('http.value.too-long') }],
  [/^22003/, { status: 400, message: message('http.value.out-of-range') }],
  [/^22/, { status: 400, message: message('http.value.wrong-type') }],
  [/^53100/, DISK_FULL],
  [/^(08|40|53|55P03|57)/, BUSY],
];

/** Our API has one status for bad input, where Fastify has several. */
const BAD_INPUT_BY_STATUS: Readonly<Record<number, Message>> = {
  406: message('http.content-type.not-multipart'),
  414: message('http.path.too-long'),
  415: message('http.content-type.malformed'),
};

export function explainError(error: unknown): Explanation {
  if (isDiskFull(error)) return DISK_FULL;
  if (error instanceof ValidationError && error.errors.length > 0) {
    return {
      status: error.status,
      message: error.translatable ?? error.message,
      errors: error.errors.map(boundTranslation),
    };
  }
  if (error instanceof ApiError) return { status: error.status, message: error.translatable ?? error.message };
  return (
    explainDatabaseError(error) ??
    explainFrameworkError(error) ?? {
      status: 500,
      message: message('http.server-failed'),
    }
  );
}

/** A plug-in may list any number of fields, and translating holds up every other request. The rest stay English. */
function boundTranslation(problem: FieldProblem, index: number): FieldProblem {
  return index < MAX_FIELDS_TRANSLATED ? problem : { field: problem.field, message: problem.message };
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
