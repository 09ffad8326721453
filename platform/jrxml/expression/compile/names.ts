import { findClass, typeNamed, type JavaClass } from '../../java/classes/class-table.js';
import { JavaException } from '../../java/exception.js';
import { fromPlain, toPlain } from '../../java/plain.js';
import type { Value } from '../../java/values.js';
import type { SuppliedFunctions } from '../scope.js';
import { checkedResult } from './dynamic-call.js';

export type SuppliedFunction = (values: Value[]) => Value;

/** What a class name, an import or a caller's function means in one template. */
export class Names {
  private readonly imports: string[] = [];
  private readonly staticImports: string[] = [];

  constructor(
    imports: readonly string[],
    private readonly functions: SuppliedFunctions = {},
  ) {
    for (const written of imports.map((name) => name.replace(';', '').trim())) {
      if (/^static\s/.test(written)) this.staticImports.push(written.slice('static'.length).trim());
      else this.imports.push(written);
    }
  }

  /** A class of the table, or an open type under its fullest known name. */
  type(written: string): JavaClass {
    if (written.endsWith('[]')) return this.type(written.slice(0, -2)).array;
    const [first = '', ...rest] = written.split('.');
    const imported = this.imports.find((name) => name.endsWith(`.${first}`));
    if (imported !== undefined) return typeNamed([imported, ...rest].join('.'));
    if (rest.length === 0) return typeNamed(written);
    return findClass([typeNamed(first).name, ...rest].join('.')) ?? typeNamed(written);
  }

  /** The classes whose static member of this name needs no qualifier. */
  staticOwners(member: string): JavaClass[] {
    return this.staticImports
      .filter((name) => name.endsWith('.*') || name.endsWith(`.${member}`))
      .map((name) => this.type(name.slice(0, name.lastIndexOf('.'))));
  }

  /** The caller's function of this name. Either side may leave out the package. */
  supplied(name: string): SuppliedFunction | undefined {
    const keys = Object.keys(this.functions);
    const key =
      keys.find((each) => each === name) ??
      keys.find((each) => withoutPackage(each) === name || each === withoutPackage(name));
    const implementation = key === undefined ? undefined : (this.functions[key] as (...values: unknown[]) => unknown);
    return implementation && ((values) => callSupplied(name, implementation, values));
  }
}

const withoutPackage = (name: string): string => name.replace(/^(new )?(?:\p{Ll}\w*\.)+/u, '$1');

function callSupplied(name: string, implementation: (...values: unknown[]) => unknown, values: Value[]): Value {
  const plain = values.map((value) => toPlain(value));
  let result: unknown;
  try {
    result = implementation(...plain);
  } catch (cause) {
    throw Object.assign(new JavaException('RuntimeException', `the function ${name} failed: ${String(cause)}`), {
      cause,
    });
  }
  if (result instanceof Promise) {
    result.catch(() => undefined);
    throw new JavaException('RuntimeException', `the function ${name} returned a promise; it must be synchronous`);
  }
  return checkedResult(fromPlain(result));
}
