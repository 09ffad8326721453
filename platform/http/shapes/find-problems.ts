import { getMetadataStorage, validateSync } from 'class-validator';
import { message, type Message } from '../../../api/v1/index.js';
import { fieldsOf, mustBe, type FieldDeclaration, type Shape } from './field.js';

const hasFurtherRules = new WeakMap<Shape, boolean>();

/** What is wrong with an object's own fields, by their names. */
export function findProblems(shape: Shape, instance: object): Map<string, string | Message> {
  const problems = new Map<string, string | Message>();
  for (const [name, declaration] of fieldsOf(shape)) {
    const problem = typeProblem(declaration, Reflect.get(instance, name));
    if (problem) problems.set(name, problem);
  }
  if (!needsValidator(shape)) return problems;
  for (const { property, constraints = {} } of validateSync(instance, { skipMissingProperties: true })) {
    // A value of the wrong type breaks every further rule too, which would only be noise.
    if (!problems.has(property)) problems.set(property, Object.values(constraints).join(', '));
  }
  return problems;
}

function typeProblem({ type, presence }: FieldDeclaration, value: unknown): Message | undefined {
  if (value === undefined) return presence === 'required' ? message('http.field.required') : undefined;
  return value === null || type.accepts(value) ? undefined : mustBe(type);
}

/** `validateSync` searches every decorated class for each object, so it runs only where it has a rule to check. */
function needsValidator(shape: Shape): boolean {
  const isNeeded =
    hasFurtherRules.get(shape) ?? getMetadataStorage().getTargetValidationMetadatas(shape, '', false, false).length > 0;
  hasFurtherRules.set(shape, isNeeded);
  return isNeeded;
}
