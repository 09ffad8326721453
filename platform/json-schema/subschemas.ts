import { isObject } from 'class-validator';
import { invalidFields } from '../http/index.js';

const MAX_DEPTH = 32;
const MAX_SUBSCHEMAS = 1000;

/** Keywords whose value is a schema or a list of schemas. */
const HOLDS_SCHEMAS = [
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
];
/** Keywords whose value maps names to schemas. */
const NAMES_SCHEMAS = ['properties', 'patternProperties', 'definitions', '$defs', 'dependencies', 'dependentSchemas'];
/** These would make the check asynchronous, or let a `$ref` mean something other than its pointer. */
const UNSUPPORTED = ['$async', '$dynamicRef', '$recursiveRef'];

export type SchemaNode = Record<string, unknown>;

const escapeStep = (step: string) => step.replaceAll('~', '~0').replaceAll('/', '~1');

export function refuseSchema(pointer: string, message: string): never {
  throw invalidFields([{ field: `schema${pointer.slice(1).replaceAll('/', '.')}`, message }]);
}

/**
 * Every schema within `root`, by its JSON pointer.
 * @throws ValidationError if there are too many, or a `$ref` leads anywhere but to one of them.
 */
export function subschemasOf(root: SchemaNode): Map<string, SchemaNode> {
  const found = new Map<string, SchemaNode>();
  const visit = (node: unknown, pointer: string, depth: number): void => {
    if (!isObject<SchemaNode>(node)) return;
    if (depth > MAX_DEPTH) refuseSchema('#', `may be nested at most ${MAX_DEPTH} levels deep`);
    if (found.set(pointer, node).size > MAX_SUBSCHEMAS)
      refuseSchema('#', `may have at most ${MAX_SUBSCHEMAS} subschemas`);
    for (const [path, child] of childrenOf(node)) visit(child, `${pointer}/${path}`, depth + 1);
  };
  visit(root, '#', 0);

  for (const [pointer, node] of found) {
    const unsupported = UNSUPPORTED.find((keyword) => keyword in node);
    if (unsupported) refuseSchema(`${pointer}/${unsupported}`, 'is not supported');
    if ('$ref' in node && !found.has(decodePointer(node.$ref))) {
      refuseSchema(`${pointer}/$ref`, 'must point at a part of this schema, such as #/$defs/address');
    }
  }
  return found;
}

function childrenOf(node: SchemaNode): [path: string, child: unknown][] {
  const entriesOf = (keyword: string) =>
    Object.entries(node[keyword] ?? {}).map(([name, child]): [string, unknown] => [
      `${keyword}/${escapeStep(name)}`,
      child,
    ]);
  return [
    ...HOLDS_SCHEMAS.flatMap((keyword): [string, unknown][] =>
      Array.isArray(node[keyword]) ? entriesOf(keyword) : [[keyword, node[keyword]]],
    ),
    ...NAMES_SCHEMAS.filter((keyword) => isObject(node[keyword])).flatMap(entriesOf),
  ];
}

function decodePointer(reference: unknown): string {
  try {
    return decodeURIComponent(String(reference));
  } catch {
    return '';
  }
}
