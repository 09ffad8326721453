import type { ErrorObject } from 'ajv';
import type { FieldProblem } from '../../api/v1/index.js';
import { fieldPath } from '../http/shapes/invalid-fields.js';
import { show } from '../metadata/custom-field-values.js';
import type { SchemaUse } from './schema-use.js';

const MAX_PROBLEMS = 100;

type Params = Readonly<Record<string, unknown>>;

const missing = ({ missingProperty }: Params) => ({ child: missingProperty, message: 'is required' });
const unknown = (params: Params, { noun }: SchemaUse) => ({
  child: params.additionalProperty ?? params.unevaluatedProperty,
  message: `is not a field of this ${noun}`,
});

/** Ajv reports a missing or extra field at its parent, where a form has nothing to mark. */
const REWORDINGS: Readonly<Record<string, (params: Params, use: SchemaUse) => { child?: unknown; message: string }>> = {
  required: missing,
  dependencies: missing,
  dependentRequired: missing,
  additionalProperties: unknown,
  unevaluatedProperties: unknown,
  enum: ({ allowedValues }) => ({ message: `must be one of ${(allowedValues as unknown[]).map(show).join(', ')}` }),
  const: ({ allowedValue }) => ({ message: `must be ${show(allowedValue)}` }),
};

export function explainErrors(errors: readonly ErrorObject[], use: SchemaUse): FieldProblem[] {
  // A failed `if` only repeats what its `then` or `else` has said.
  const telling = errors.filter(({ keyword }) => keyword !== 'if').slice(0, MAX_PROBLEMS);
  return telling.map(({ keyword, params, instancePath, message = 'is not valid' }) => {
    const reworded = REWORDINGS[keyword]?.(params, use) ?? { message };
    const steps = instancePath.split('/').slice(1).map(readStep);
    if (reworded.child !== undefined) steps.push(show(reworded.child));
    return { field: steps.reduce<string>(fieldPath, use.root) || use.noun, message: reworded.message };
  });
}

function readStep(step: string): string | number {
  return /^\d+$/.test(step) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~');
}
