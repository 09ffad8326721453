import type { Environment } from '../java/environment.js';
import type { Value } from '../java/values.js';

export type ReferenceKind = 'parameter' | 'field' | 'variable';

export interface Reference {
  readonly kind: ReferenceKind;
  readonly name: string;
}

export interface Binding<Context> {
  readonly className: string;
  read(context: Context): Value;
}

/**
 * Stand-ins for an application's own classes, by the name that templates call: `com.acme.Words.of`, a bare `words`,
 * `new com.acme.Money`, or a constant's name. They take and return plain JavaScript data.
 */
export type SuppliedFunctions = Readonly<Record<string, (...values: never[]) => unknown>>;

/** What an expression may name, and how each name is read from the context that it is evaluated in. */
export interface Scope<Context> {
  readonly language: 'java' | 'groovy';
  readonly imports: readonly string[];
  readonly functions?: SuppliedFunctions | undefined;
  resolve(kind: ReferenceKind, name: string): Binding<Context> | undefined;
  environment(context: Context): Environment;
  /** Told of what compiles, but is unlikely to do what its author meant. */
  warn?(reason: string): void;
}

export interface CompiledExpression<Context> {
  /** The class of the result, as far as it is known before evaluation. */
  readonly className: string;
  readonly references: readonly Reference[];
  /** Gives null where Java would throw a NullPointerException, as JasperReports does. */
  readonly evaluate: (context: Context) => Value;
}
