import { Injectable } from '@nestjs/common';
import type { DataAccess } from './data-access.js';

export interface QueryRequest {
  readonly access: DataAccess;
  /** With `$P{}`, `$P!{}` and `$X{}`, as in a template. */
  readonly sql: string;
  /** The parameters that the query may name. One without a value is null. */
  readonly declared?: readonly { readonly name: string; readonly className: string; nestedClassName?: string }[];
  readonly parameters?: Readonly<Record<string, unknown>>;
  readonly timeZone?: string;
  /** A longer result is refused. */
  readonly maxRows: number;
}

export interface QueryResult {
  readonly columns: readonly string[];
  /** In the order of `columns`, as a render input would spell them: decimals and dates are strings. */
  readonly rows: readonly (readonly unknown[])[];
}

/** Runs one query by the rules of a report's, without a report. */
@Injectable()
export class ReportQueries {
  /** @throws RenderFailure, ForbiddenError */
  run(_request: QueryRequest): Promise<QueryResult> {
    return Promise.reject(new Error('Queries are not available yet.'));
  }
}
