import { InputError, LimitError, type Place } from './faults.js';

const MEGABYTE = 1024 * 1024;

export const DEFAULT_LIMITS = {
  /** Milliseconds for one render. */
  timeMs: 600_000,
  pages: 100_000,
  elementsPerPage: 2_000_000,
  /** Characters in one string that an expression builds. */
  stringLength: 16 * MEGABYTE,
  /** Subreports, tables and lists within each other. */
  subreportDepth: 32,
  imagePixels: 100_000_000,
  /** Rows held in memory at once, for sorting or a crosstab. */
  heldRows: 5_000_000,
  templateBytes: 16 * MEGABYTE,
  /** Levels of XML nesting. */
  nestingDepth: 200,
  /** An image, font, bundle or other file that a template names. */
  resourceBytes: 64 * MEGABYTE,
  /** A JSON file, which is held whole. */
  dataBytes: 256 * MEGABYTE,
  /** An XML data file, which takes far more memory than its size. */
  xmlDataBytes: 32 * MEGABYTE,
  /** One row of a file that streams: JSON Lines or CSV. */
  rowBytes: 16 * MEGABYTE,
  zipEntries: 2000,
  /** All of a zip's files, unpacked. */
  zipBytes: 128 * MEGABYTE,
};

export type Limits = Readonly<typeof DEFAULT_LIMITS>;

export function withLimits(base: Limits, overrides: Partial<Limits> = {}): Limits {
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(base, name)) {
      throw new InputError(`unknown limit '${name}'; the limits are ${Object.keys(base).join(', ')}`);
    }
    if (typeof value !== 'number' || !(value > 0))
      throw new InputError(`the limit '${name}' must be a positive number`);
  }
  return { ...base, ...Object.fromEntries(given) };
}

/** `limitExceeded('the report is too long', 'pages', limits)`: "the report is too long (limit pages = 100000)". */
export function limitExceeded(what: string, name: keyof Limits, limits: Limits, place?: Place): LimitError {
  return new LimitError(`${what} (limit ${name} = ${limits[name]})`, place);
}
