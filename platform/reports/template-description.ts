import type { Finding } from '../jrxml/index.js';

export interface ParameterDescription {
  readonly name: string;
  readonly className: string;
  /** The class of a collection's items. */
  readonly nestedClassName?: string;
  readonly description?: string;
  readonly isForPrompting: boolean;
  /** As written. */
  readonly defaultExpression?: string;
  /** What that gives now, as a render input would spell it. Absent if it is null, fails or has no such spelling. */
  readonly defaultValue?: unknown;
  readonly properties: Readonly<Record<string, string>>;
}

export interface TemplateDescription {
  readonly findings: readonly Finding[];
  /** Absent if the template cannot be read at all. */
  readonly report?: {
    readonly name: string;
    readonly properties: Readonly<Record<string, string>>;
    readonly parameters: readonly ParameterDescription[];
  };
}
