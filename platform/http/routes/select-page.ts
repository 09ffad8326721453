import type { Database } from '../../persistence/database.js';
import { Page, type PageRequest } from './paging.js';

/** One page of a `SELECT`, which must end in an `ORDER BY` that leaves no ties. */
export async function selectPage<Row extends object>(
  database: Database,
  request: PageRequest,
  select: string,
  params: readonly unknown[] = [],
): Promise<Page<Row>> {
  const { limit, offset } = request;
  const window = `LIMIT $${params.length + 1} OFFSET $${params.length + 2}`;
  const rows = await database.query<Row>(`${select} ${window}`, [...params, limit, offset]);
  const isLastPage = rows.length < limit && (rows.length > 0 || offset === 0);
  if (isLastPage) return new Page(rows, offset + rows.length, request);
  const [count] = await database.query<{ total: string }>(
    `SELECT count(*) AS total FROM (${select}) AS listed`,
    params,
  );
  return new Page(rows, Number(count?.total), request);
}
