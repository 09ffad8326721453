import { isNode, LineCounter, parseDocument, stringify, type Document } from 'yaml';
import { ValidationError } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { readBody } from '../../../platform/http/shapes/read-shape.js';
import { decodeText } from '../../../platform/plugins/package/package-files.js';
import { Manifest, type ReportDefinition } from './definition-shapes.js';

export const MANIFEST_FILE = 'library.yml';
const MAX_BYTES = 1024 * 1024;

/** @throws ValidationError, naming the file and line. */
export function readManifest(file: string, bytes: Uint8Array): Manifest {
  const lineCounter = new LineCounter();
  // Every value is read as text, and typed later by its parameter: the code 007 must not become 7.
  const document = parseDocument(textOf(file, bytes), { schema: 'failsafe', lineCounter, prettyErrors: false });
  const placeAt = (offset: number) => `${file}:${lineCounter.linePos(offset).line}`;
  const [fault] = document.errors;
  if (fault) throw invalidFields([{ field: placeAt(fault.pos[0]), message: fault.message }]);
  try {
    return readBody(Manifest, document.toJS({ reviver: (_key, value) => (value === '' ? undefined : value) }));
  } catch (error) {
    const problems = error instanceof ValidationError ? error.errors : [];
    if (problems.length === 0) throw invalidFields([{ field: placeAt(0), message: (error as Error).message }]);
    const placeOf = (field: string) => placeAt(offsetOf(document, field.match(/[^.[\]]+/g) ?? []));
    throw invalidFields(
      problems.map((problem) => ({ ...problem, field: `${placeOf(problem.field)}: ${problem.field}` })),
    );
  }
}

export function writeManifest(definition: ReportDefinition): Uint8Array {
  return Buffer.from(stringify(JSON.parse(JSON.stringify(definition))));
}

/** A manifest less what only a module or a plug-in may say. */
export function definitionIn({
  path: _path,
  roles: _roles,
  tablePermission: _key,
  ...rest
}: Manifest): ReportDefinition {
  return rest;
}

function textOf(file: string, bytes: Uint8Array): string {
  if (bytes.length > MAX_BYTES) throw new ValidationError(`${file}: a manifest may be at most 1 MiB.`);
  try {
    // The parser does not know the no-break spaces that come with text from a web page.
    return decodeText(file, bytes).replaceAll('\u00a0', ' ');
  } catch (error) {
    throw new ValidationError((error as Error).message);
  }
}

/** A missing key has no place of its own, so it takes its parent's. */
function offsetOf(document: Document, steps: readonly string[]): number {
  if (steps.length === 0) return 0;
  const node = document.getIn(steps, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, steps.slice(0, -1));
}
