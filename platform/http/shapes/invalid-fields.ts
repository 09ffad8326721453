import { message, ValidationError, type FieldProblemInput } from '../../../api/v1/index.js';
import { englishOf } from '../../../api/v1/wording.js';

const MAX_IN_MESSAGE = 5;
const MAX_LISTED = 100;

/** A 400 whose message names the first few wrong fields, and whose `errors` lists them for a form to mark. */
export function invalidFields(problems: readonly FieldProblemInput[]): ValidationError {
  const named = problems.slice(0, MAX_IN_MESSAGE);
  const summary = message('http.fields.invalid', {
    problems: named.map((wrong) =>
      message('http.field.problem', { field: wrong.field, problem: wrong.translatable ?? wrong.message }),
    ),
    more: problems.length - named.length,
  });
  // For code that runs with no server, and so with no bundles.
  const fallback = named.map((wrong) => `${wrong.field}: ${englishOf(wrong.message)}`).join('; ');
  return new ValidationError({ ...summary, fallback }, problems.slice(0, MAX_LISTED));
}

/** Such as `lines[2].quantity`. */
export function fieldPath(parent: string, step: string | number): string {
  if (typeof step === 'number') return `${parent}[${step}]`;
  return parent ? `${parent}.${step}` : step;
}
