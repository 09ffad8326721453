// Imported only when a schema is first checked: Ajv is slow to load.
import { Ajv, type ValidateFunction } from 'ajv';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import type { FieldProblem } from '../../api/v1/index.js';
import { explainErrors } from './explain-errors.js';
import { linearPatterns } from './linear-patterns.js';
import type { SchemaUse } from './schema-use.js';
import { refuseSchema, subschemasOf, type SchemaNode } from './subschemas.js';
import { startTimeLimit } from './time-limit.js';

const MAX_FORMATTED_LENGTH = 2048;
const CLOCK_KEYWORD = 'x-check-clock';
const FORMATS = ['date', 'time', 'date-time', 'duration', 'email', 'hostname', 'ipv4', 'ipv6', 'uri', 'uuid'] as const;

type Dialect = typeof Ajv | typeof Ajv2019 | typeof Ajv2020;

const DIALECTS: readonly (readonly [RegExp, Dialect])[] = [
  [/^$|json-schema\.org\/(draft-0[467]\/)?schema/, Ajv],
  [/json-schema\.org\/draft\/2019-09\//, Ajv2019],
  [/json-schema\.org\/draft\/2020-12\//, Ajv2020],
];

/** A meta-schema is slow to compile, so each dialect's is kept. */
const metaCheckers = new Map<Dialect, InstanceType<Dialect>>();

/** Lists what is wrong with a value. */
export type SchemaCheck = (value: unknown) => FieldProblem[];

/** @throws ValidationError if the schema is invalid or unsafe. */
export function compileSchema(given: Readonly<SchemaNode>, use: SchemaUse): SchemaCheck {
  const { $schema = '', ...schema } = structuredClone(given);
  const dialect = DIALECTS.find(([uri]) => typeof $schema === 'string' && uri.test($schema))?.[1];
  if (!dialect) refuseSchema('#/$schema', 'must name JSON Schema draft-07, 2019-09 or 2020-12');
  const subschemas = subschemasOf(schema);
  checkAgainstMetaSchema(dialect, schema);

  // References can multiply the work beyond any limit on size, so every subschema looks at the clock.
  let requireTimeLeft = startTimeLimit();
  const checkClock = () => {
    requireTimeLeft();
    return true;
  };
  for (const node of subschemas.values()) {
    node[CLOCK_KEYWORD] = true;
    // An id would change what the pointers below it mean.
    delete node.$id;
    delete node.id;
  }
  const validate = compile(dialect, schema, use, checkClock);
  const check: SchemaCheck = (value) => {
    requireTimeLeft = startTimeLimit();
    return run(validate, value, use);
  };
  // A schema that cannot finish even on an empty object is refused now.
  check({});
  return check;
}

function checkAgainstMetaSchema(dialect: Dialect, schema: SchemaNode): void {
  const checker = metaCheckers.get(dialect) ?? new dialect({ strict: false, logger: false });
  metaCheckers.set(dialect, checker);
  if (checker.validateSchema(schema) === true) return;
  const [{ instancePath = '', message = 'is not valid' } = {}] = checker.errors ?? [];
  refuseSchema(`#${instancePath}`, message);
}

// An Ajv of its own for each schema, so that nothing of one is seen by, or outlives it in, another.
function compile(dialect: Dialect, schema: SchemaNode, use: SchemaUse, checkClock: () => boolean): ValidateFunction {
  const ajv = new dialect({
    allErrors: true,
    ownProperties: true,
    strict: false,
    strictSchema: use.unknownKeywords === 'refused',
    logger: false,
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    // Without it, binary fractions make 19.99 no multiple of 0.01.
    multipleOfPrecision: 6,
    formats: Object.fromEntries(FORMATS.map((name) => [name, boundedFormat(name)])),
    keywords: [{ keyword: CLOCK_KEYWORD, validate: checkClock, errors: false }],
    code: { regExp: linearPatterns(checkClock), optimize: false },
  });
  try {
    return ajv.compile(schema);
  } catch (error) {
    return refuseSchema('#', (error as Error).message);
  }
}

/** Formats are checked by backtracking expressions, which are safe on short text only. */
function boundedFormat(name: (typeof FORMATS)[number]): (text: string) => boolean {
  type Test = RegExp | ((text: string) => boolean);
  const format = fullFormats[name] as Test | { validate: Test };
  const test = 'validate' in format ? format.validate : format;
  return (text) => text.length <= MAX_FORMATTED_LENGTH && (test instanceof RegExp ? test.test(text) : test(text));
}

function run(validate: ValidateFunction, value: unknown, use: SchemaUse): FieldProblem[] {
  try {
    return validate(value) ? [] : explainErrors(validate.errors ?? [], use);
  } catch (error) {
    if (error instanceof RangeError) refuseSchema('#', 'refers to itself without end');
    throw error;
  }
}
