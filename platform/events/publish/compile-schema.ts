import { Ajv, type ErrorObject, type Options } from 'ajv';
import ajvFormats from 'ajv-formats';
import { RE2JS } from 're2js';
import { ValidationError, type FieldProblem, type Topic } from '../../../api/v1/index.js';
import { fieldPath } from '../../http/shapes/invalid-fields.js';

export type PayloadCheck = (payload: unknown) => FieldProblem[];

// A schema may come from a plug-in and runs on the host's thread, so nothing in it may take more than linear time.
const SLOW_KEYWORDS = ['$ref', 'uniqueItems'];
const FORMATS = ['date', 'date-time', 'uuid'] as const;

const linearRegExp = Object.assign(
  (pattern: string) => {
    const compiled = RE2JS.compile(RE2JS.translateRegExp(pattern));
    return { test: (text: string) => compiled.matcher(text).find(), toString: () => pattern };
  },
  { code: 'linearRegExp' },
);

const OPTIONS: Options = {
  allErrors: true,
  strictTypes: false,
  strictTuples: false,
  meta: false,
  validateSchema: false,
  ownProperties: true,
  logger: false,
  code: { regExp: linearRegExp },
};

export function compileSchema({ name, schema }: Topic): PayloadCheck {
  const ajv = ajvFormats.default(new Ajv(OPTIONS), [...FORMATS]);
  for (const keyword of [...SLOW_KEYWORDS, '$async']) ajv.removeKeyword(keyword);
  try {
    const validate = ajv.compile(schema ?? {});
    return (payload) => (validate(payload) ? [] : (validate.errors ?? []).map(toProblem));
  } catch (cause) {
    throw new ValidationError(`The schema of the topic '${name}' is not valid: ${(cause as Error).message}`);
  }
}

function toProblem({ instancePath, keyword, params, message = 'is not valid' }: ErrorObject): FieldProblem {
  const field = instancePath
    .split('/')
    .slice(1)
    .map((step) => (/^\d+$/.test(step) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~')))
    .reduce<string>(fieldPath, 'payload');
  if (keyword === 'required') return { field: fieldPath(field, params.missingProperty), message: 'is required' };
  if (keyword === 'additionalProperties') {
    return { field: fieldPath(field, params.additionalProperty), message: 'is not a field of this topic' };
  }
  return { field, message: keyword === 'enum' ? `must be one of ${params.allowedValues.join(', ')}` : message };
}
