import { InputError, type Faults } from '../faults.js';
import { JavaLocale, TimeZone } from '../java/index.js';
import type { DataFile } from './data-file.js';
import { isRecord, isRows, type Rows } from './plain-rows.js';

/** What a report is filled with. Null is the same as absent. */
export interface RenderInput {
  /** By name. Each takes the class that the template declares for it. */
  readonly parameters?: Readonly<Record<string, unknown>> | null;
  /** Replaces the main query. */
  readonly rows?: Rows | null;
  /** Replaces the query of the subdataset or subreport of each name. */
  readonly datasets?: Readonly<Record<string, Rows>> | null;
  /** A resource's name, or the file itself. It feeds a JSON, XPath or CSV query, or else is the rows. */
  readonly dataFile?: string | DataFile | null;
  readonly locale?: string | null;
  readonly timeZone?: string | null;
}

function isDataFile(value: unknown): boolean {
  if (!isRecord(value)) return typeof value === 'string';
  return typeof value.name === 'string' && (value.bytes instanceof Uint8Array || typeof value.open === 'function');
}

const isText = (value: unknown) => typeof value === 'string';

const KEYS = new Map<string, [expected: string, fits: (value: unknown) => boolean]>([
  ['parameters', ['an object', (value) => isRecord(value) && !(value instanceof Map)]],
  ['rows', ['an array', isRows]],
  [
    'datasets',
    [
      'an object of arrays',
      (value) => isRecord(value) && Object.values(value).every((rows) => rows == null || isRows(rows)),
    ],
  ],
  ['dataFile', ["a file's name", isDataFile]],
  ['locale', ['a language tag such as de-DE', isText]],
  ['timeZone', ['a time zone such as Europe/Berlin', isText]],
]);

/** These are taken off the input before it comes here. */
const EXPORT_KEYS = ['properties', 'pages', 'append', 'bookmark', 'metadata', 'pdf'];

/** The input often comes straight from JSON, so its types are not taken on trust. */
export function checkInput(input: object, faults: Faults): void {
  for (const [key, value] of Object.entries(input)) {
    const [expected, fits] = KEYS.get(key) ?? [];
    if (!fits)
      faults.warn(
        'data',
        `the input's key '${key}' is unknown and ignored; the keys are ${[...KEYS.keys(), ...EXPORT_KEYS].join(', ')}`,
      );
    else if (value != null && !fits(value)) throw new InputError(`'${key}' must be ${expected}`);
  }
}

export function readLocale(tag: string): JavaLocale {
  if (/^[a-z]{2,3}([-_]([a-z]{4}))?([-_]([a-z]{2}|\d{3}))?([-_][a-z\d]{1,8}){0,8}$/i.test(tag))
    return JavaLocale.parse(tag);
  throw new InputError(`'${tag.slice(0, 60)}' is not a locale; give a language tag such as de-DE`);
}

export function readTimeZone(id: string): TimeZone {
  const zone = TimeZone.find(id);
  if (!zone) throw new InputError(`'${id.slice(0, 60)}' is not a time zone; give one such as UTC or Europe/Berlin`);
  return zone;
}
