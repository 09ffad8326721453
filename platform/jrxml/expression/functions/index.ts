import { JavaClass, parameterNames, typeNamed } from '../../java/classes/class-table.js';
import { statics, type MemberTable } from '../../java/classes/signature.js';
import { environment } from '../../java/environment.js';
import { MessageFormat } from '../../java/format/message-format.js';
import { DateRange } from '../../java/library/date-ranges.js';
import { ClassName } from '../../java/library/object.js';
import type { Value } from '../../java/values.js';
import { dateFunctions } from './date-functions.js';
import { logicalFunctions, mathFunctions } from './math-functions.js';
import { textFunctions } from './text-functions.js';

const BOXES: Readonly<Record<string, string>> = { int: 'Integer', boolean: 'Boolean' };

export const message = (key: string): string | null => environment().message?.(key) ?? null;

/** A standard function gives null for a null argument, where a Java method would end the whole expression. */
function givingNullForNull({ kind, implementations }: MemberTable): MemberTable {
  const entries = Object.entries(implementations).map(([signature, implementation]) => {
    const names = parameterNames(signature);
    const isRequired = names.map((name) => name !== 'Object' && !/[?.]$/.test(name));
    const admitting = names.map((name, index) => (isRequired[index] ? `${BOXES[name] ?? name}?` : name));
    const run = implementation as (...values: Value[]) => Value;
    return [
      signature.replace(/\(.*/, `(${admitting.join(', ')})`),
      (...values: Value[]) =>
        values.some((value, index) => value === null && isRequired[index]) ? null : run(...values),
    ];
  });
  return { kind, implementations: Object.fromEntries(entries) };
}

/** What an expression can call without naming a class. */
export const builtInFunctions = new JavaClass('built-in functions', {
  members: () => [
    statics({
      'String str(String)': message,
      'DateRange DATERANGE(String)': (text) => new DateRange(text),
      'DateRange DATERANGE(Date)': (date) => new DateRange(date),
      'Class getClass()': () => new ClassName(typeNamed('Object')),
      'String msg(String, Object...)': (pattern, values) => new MessageFormat(pattern).format(values),
    }),
    ...[dateFunctions(), textFunctions(), mathFunctions(), logicalFunctions()].map(givingNullForNull),
  ],
});
