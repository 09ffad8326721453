import { ValidationError, type FieldProblem } from '../../../api/v1/index.js';

const MAX_IN_MESSAGE = 5;
const MAX_LISTED = 100;

/** A 400 whose message names the first few wrong fields, and whose `errors` lists them for a form to mark. */
export function invalidFields(problems: readonly FieldProblem[]): ValidationError {
  const named = problems.slice(0, MAX_IN_MESSAGE).map(({ field, message }) => `${field}: ${message}`);
  if (problems.length > MAX_IN_MESSAGE) named.push(`and ${problems.length - MAX_IN_MESSAGE} more`);
  return new ValidationError(named.join('; '), problems.slice(0, MAX_LISTED));
}

/** Such as `lines[2].quantity`. */
export function fieldPath(parent: string, step: string | number): string {
  if (typeof step === 'number') return `${parent}[${step}]`;
  return parent ? `${parent}.${step}` : step;
}
