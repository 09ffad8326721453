import { isObject } from 'class-validator';
import { PayloadTooLargeError, ValidationError } from '../../api/v1/index.js';
import { parseJson } from '../http/bodies/parse-json.js';

const MAX_BYTES = 1024 * 1024;
const MAX_VALUES = 20_000;
const MAX_LIST_ITEMS = 1000;

/** A submission as plain JSON within the limits, so that it is judged alike whichever path it came by. */
export function readSubmission(given: unknown): Record<string, unknown> {
  let values = 0;
  const json = JSON.stringify(given ?? {}, (_key, value: unknown) => {
    if (++values > MAX_VALUES) throw new PayloadTooLargeError(`A submission may hold at most ${MAX_VALUES} values.`);
    if (Array.isArray(value) && value.length > MAX_LIST_ITEMS) {
      throw new PayloadTooLargeError(`A list in a submission may have at most ${MAX_LIST_ITEMS} items.`);
    }
    return typeof value === 'bigint' ? String(value) : value;
  });
  const bytes = Buffer.from(json);
  if (bytes.length > MAX_BYTES) throw new PayloadTooLargeError('A submission may be at most 1 MiB.');
  const submission = parseJson(bytes);
  if (!isObject<Record<string, unknown>>(submission)) throw new ValidationError('A submission must be an object.');
  return submission;
}
