import semver from 'semver';
import { isNode, LineCounter, parseDocument, type Document } from 'yaml';
import { z } from 'zod';
import { API_VERSION } from '../../../api/v1/index.js';
import { capabilities } from '../capabilities/declaration.js';
import { decodeText, type PackageFiles } from './package-files.js';

export const MANIFEST = 'plugin.yml';
const MAX_MANIFEST_BYTES = 64 * 1024;

const text = (expected: string) =>
  z
    .string({ error: (issue) => (issue.input === undefined ? `is missing: give ${expected}` : `must be ${expected}`) })
    .trim();

const ID_RULE = 'up to 40 lower-case letters and digits, in words joined by - or _';
const id = text(ID_RULE).regex(/^(?=.{1,40}$)[a-z0-9]+([-_][a-z0-9]+)*$/, `must be ${ID_RULE}`);

const version = text('a version such as 1.0.0').refine(
  (value) => toSemver(value) !== null,
  'must be a version such as 1.0.0',
);

const range = text('a version range such as "^1"').refine(
  (value) => semver.validRange(value) !== null,
  'must be a version range such as "^1"',
);

// A list of ids, each with an optional `@range`, is another way to write the map of ids to ranges.
const requires = z.preprocess(
  (value) => (Array.isArray(value) ? Object.fromEntries(value.flatMap(readRequirement)) : value || {}),
  z.record(id, range, 'must map plug-in ids to version ranges, or list plug-in ids'),
);

// One name is another way to write a list of one, and a key with nothing after it is read as empty text.
const forms = z.preprocess(
  (value) => (value ? [value].flat() : []),
  z.array(text("a form's id, or the path of its file or folder")),
);
const metadata = z.preprocess((value) => value || undefined, z.looseObject({ forms }, 'must be a map').optional());

// Other keys are kept for the seams that read them.
const manifestSchema = z.looseObject(
  {
    id,
    version,
    api: range.refine((value) => semver.satisfies(API_VERSION, value), {
      error: (issue) => `asks for ${String(issue.input)}, but this server has API ${API_VERSION}`,
    }),
    main: text('the path of a JavaScript module')
      .default('index.js')
      .transform((path) => path.replace(/^\.\//, '')),
    name: text('text').optional(),
    description: text('text').optional(),
    requires,
    capabilities,
    metadata: metadata.optional(),
  },
  'must be a map with id, version, api and main',
);

export type Manifest = z.infer<typeof manifestSchema>;

export function readManifest(files: PackageFiles): Manifest {
  const bytes = files.get(MANIFEST);
  if (!bytes) throw new Error(`The package has no ${MANIFEST} at its root.`);
  if (bytes.length > MAX_MANIFEST_BYTES) throw new Error(`${MANIFEST} is larger than ${MAX_MANIFEST_BYTES / 1024} kB.`);

  const lineCounter = new LineCounter();
  // With the failsafe schema every value is text, so `version: 1.10` does not become the number 1.1.
  const options = { lineCounter, schema: 'failsafe', prettyErrors: false };
  const document = parseDocument(decodeText(MANIFEST, bytes), options);
  const place = (offset: number) => `${MANIFEST}:${lineCounter.linePos(offset).line}`;
  const [syntaxError] = document.errors;
  if (syntaxError) throw new Error(`${place(syntaxError.pos[0])}: ${syntaxError.message}`);

  const result = manifestSchema
    .refine(({ main }) => files.has(main), { path: ['main'], error: 'names a file that is not in the package' })
    .safeParse(document.toJS());
  if (result.success) return result.data;
  const problems = result.error.issues.map(
    ({ path, message }) => `${place(offsetOf(document, path))}: ${path.join('.') || 'the file'} ${message}.`,
  );
  throw new Error(problems.join(' '));
}

/** `1` and `1.0` count as `1.0.0`. */
export function toSemver(version: string): string | null {
  return semver.valid(/^\d+(\.\d+)?$/.test(version) ? semver.coerce(version) : version);
}

function readRequirement(item: unknown): [string, unknown][] {
  if (typeof item !== 'object' || item === null) {
    const [name = '', versions = '*'] = String(item).split('@');
    return [[name, versions]];
  }
  return 'id' in item ? [[String(item.id), 'version' in item ? item.version : '*']] : Object.entries(item);
}

function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  if (path.length === 0) return 0;
  const node = document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}
