import { ExpressionError, isRecord, quote, type ExpressionScope } from './expression.js';
import { areEqual, entryOf, isEmpty, toText } from './juel-operators.js';

type Method<Target> = (target: Target, argument: unknown) => unknown;

const tableOf = <Target>(methods: Record<string, Method<Target>>) => new Map(Object.entries(methods));

function contains(holder: unknown, part: unknown): boolean {
  return Array.isArray(holder) ? holder.some((item) => areEqual(item, part)) : toText(holder).includes(toText(part));
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  if (isRecord(value)) return Object.keys(value).length;
  throw new ExpressionError(`${quote(value)} has no size`);
}

/** The methods of Java's strings, lists and maps that conditions use. */
export const VALUE_METHODS = tableOf<unknown>({
  contains,
  containsKey: (map, key) => isRecord(map) && Object.hasOwn(map, toText(key)),
  endsWith: (text, end) => toText(text).endsWith(toText(end)),
  equals: areEqual,
  equalsIgnoreCase: (left, right) => toText(left).toLowerCase() === toText(right).toLowerCase(),
  get: entryOf,
  isEmpty,
  length: sizeOf,
  size: sizeOf,
  startsWith: (text, start) => toText(text).startsWith(toText(start)),
  toLowerCase: (text) => toText(text).toLowerCase(),
  toUpperCase: (text) => toText(text).toUpperCase(),
  trim: (text) => toText(text).trim(),
}).set('toString', toText);

/** What follows `execution.`, as a method or as a property. */
export const EXECUTION_MEMBERS = tableOf<ExpressionScope>({
  getVariable: ({ variables }, name) => entryOf(variables, name),
  hasVariable: ({ variables }, name) => Object.hasOwn(variables, toText(name)),
  getProcessInstanceId: (scope) => scope.processInstanceId,
  processInstanceId: (scope) => scope.processInstanceId,
  getProcessBusinessKey: (scope) => scope.businessKey,
  processBusinessKey: (scope) => scope.businessKey,
  processInstanceBusinessKey: (scope) => scope.businessKey,
});

/** Flowable's `vars:` functions. Each gets the value of the variable that it names, or null. */
export const VARIABLE_FUNCTIONS = tableOf<unknown>({
  contains,
  equals: areEqual,
  exists: (value) => value !== null,
  get: (value) => value,
  getOrDefault: (value, fallback) => value ?? fallback,
  isEmpty,
  isNotEmpty: (value) => !isEmpty(value),
  notEquals: (value, other) => !areEqual(value, other),
});

export function lookUpMethod<Target>(methods: ReadonlyMap<string, Method<Target>>, name: string): Method<Target> {
  const method = methods.get(name);
  if (!method) throw new ExpressionError(`'${name}' is not one of ${[...methods.keys()].join(', ')}`);
  return method;
}
