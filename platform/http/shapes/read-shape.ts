import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { isObject } from 'class-validator';
import { message, ValidationError, type FieldProblemInput } from '../../../api/v1/index.js';
import { fieldsOf, isShape, mustBe, type FieldType, type Shape } from './field.js';
import { findProblems } from './find-problems.js';
import { fieldPath, invalidFields } from './invalid-fields.js';

const MAX_UNKNOWN_FIELDS_NAMED = 10;
const MAX_NAME_SHOWN = 64;

/** Unknown fields are refused: a misspelt `discountPercent` must not pass for no discount. */
export function readBody<Instance extends object>(shape: Shape<Instance>, body: unknown): Instance {
  const source = body ?? {};
  if (!isObject(source)) throw new ValidationError(message('http.body.not-object'));
  const problems: FieldProblemInput[] = [];
  const instance = readObject(shape, source, '', problems);
  if (problems.length > 0) throw invalidFields(problems);
  return instance;
}

/** Unknown parameters are ignored, as several shapes share one query; so are empty ones, which forms send. */
export function readQuery<Instance extends object>(shape: Shape<Instance>, query: unknown): Instance {
  const fields = fieldsOf(shape);
  const entries = Object.entries(query as Record<string, unknown>)
    .filter(([name, value]) => fields.has(name) && value !== '')
    .map(([name, value]) => [name, fields.get(name)?.type.item ? [value].flat() : value]);
  return readBody(shape, Object.fromEntries(entries));
}

/** Checks every `@Body()` and `@Query()` parameter whose type is a shape. */
export const shapePipe: PipeTransform = {
  transform(value: unknown, { type, metatype }: ArgumentMetadata) {
    if (!isShape(metatype)) return value;
    return type === 'query' ? readQuery(metatype, value) : readBody(metatype, value);
  },
};

function readObject<Instance extends object>(
  shape: Shape<Instance>,
  source: object,
  path: string,
  problems: FieldProblemInput[],
): Instance {
  const fields = fieldsOf(shape);
  const instance = new shape();
  for (const [name, { type }] of fields) {
    const value: unknown = Object.hasOwn(source, name) ? Reflect.get(source, name) : undefined;
    if (value === undefined || (value === null && !type.nullable)) continue;
    Reflect.set(instance, name, readValue(type, value, fieldPath(path, name), problems));
  }
  for (const [name, problem] of findProblems(shape, instance)) {
    problems.push({ field: fieldPath(path, name), message: problem });
  }
  const unknown = Object.keys(source).filter((name) => !fields.has(name));
  for (const name of unknown.slice(0, MAX_UNKNOWN_FIELDS_NAMED)) {
    const problem = message('http.field.unknown', { fields: [...fields.keys()] });
    problems.push({ field: fieldPath(path, name.slice(0, MAX_NAME_SHOWN)), message: problem });
  }
  return instance;
}

function readValue(type: FieldType, given: unknown, path: string, problems: FieldProblemInput[]): unknown {
  const value = type.convert ? type.convert(given) : given;
  const { shape, item } = type;
  if (shape && type.accepts(value)) return readObject(shape, value as object, path, problems);
  if (!item || !type.accepts(value)) return value;
  return (value as unknown[]).map((givenItem, index) => {
    const field = fieldPath(path, index);
    const read = readValue(item, givenItem, field, problems);
    if (!item.accepts(read) && !(read === null && item.nullable)) problems.push({ field, message: mustBe(item) });
    return read;
  });
}
