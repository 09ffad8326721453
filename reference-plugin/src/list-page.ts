import type { EndpointRequest, EndpointResponse, Jdbc } from 'vibe-erp/api/v1';
import { Input } from './input.js';

const DEFAULT_LIMIT = 100;
const MAX_LIMIT = 1000;
const MAX_OFFSET = 1_000_000_000;

/**
 * Answers one page of `select` in code order, as the host's own lists do.
 * @param select Our text, never a caller's. It may name the path's parameters, as `:id`.
 */
export async function listPage(
  jdbc: Jdbc,
  select: string,
  { query, params }: EndpointRequest,
): Promise<EndpointResponse> {
  const input = new Input(query);
  const limit = input.has('limit') ? input.wholeNumber('limit', 1, MAX_LIMIT) : DEFAULT_LIMIT;
  const offset = input.has('offset') ? input.wholeNumber('offset', 0, MAX_OFFSET) : 0;

  const body = await jdbc.query(`${select} ORDER BY code LIMIT :limit OFFSET :offset`, { ...params, limit, offset });
  const count = await jdbc.queryForObject<{ total: number }>(
    `SELECT count(*)::integer AS total FROM (${select}) AS listed`,
    params,
  );
  const total = count?.total ?? 0;

  const headers: Record<string, string> = { 'X-Total-Count': String(total) };
  if (offset + limit < total) headers.Link = `<?limit=${limit}&offset=${offset + limit}>; rel="next"`;
  return { body, headers };
}
