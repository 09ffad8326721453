import type { Expression, ReportDesign } from '../design/index.js';
import { compileExpression, ExpressionError, type Scope, type SuppliedFunctions } from '../expression/index.js';
import { FillError, LimitError, ReportError, TemplateError, type Faults } from '../faults.js';
import { JavaException, LimitExceeded, toText, type Environment, type Value } from '../java/index.js';

/** The values that expressions see at one point of a fill, in the order in which their scope declares them. */
export interface Moment {
  parameters: Value[];
  fields: Value[];
  variables: Value[];
  environment: Environment;
}

/** A compiled expression. If it fails, the error names its place in the template. */
export type Formula = (moment: Moment) => Value;

export type NameKind = 'parameter' | 'field' | 'variable';
export type Names = Readonly<Record<NameKind, readonly { readonly name: string; readonly className: string }[]>>;

export interface Reference {
  readonly kind: NameKind;
  readonly name: string;
}

export interface Language extends Pick<ReportDesign, 'language' | 'imports'> {
  readonly functions: SuppliedFunctions | undefined;
  readonly faults: Faults;
}

interface Compiled {
  readonly formula: Formula;
  readonly references: readonly Reference[];
}

const NOTHING: Compiled = { formula: () => null, references: [] };
const PLACEHOLDER = /(\$[PFVR]\{[^}]*\})/;
const QUOTED_LENGTH = 80;

const READERS: Record<NameKind, (index: number) => Formula> = {
  parameter: (index) => (moment) => moment.parameters[index]!,
  field: (index) => (moment) => moment.fields[index]!,
  variable: (index) => (moment) => moment.variables[index]!,
};

/** Compiles expressions against the names of one dataset or crosstab. */
export class ExpressionScope {
  /** An expression calls `ResourceBundle.getBundle`. */
  namesBundles = false;
  private readonly compiled = new WeakMap<Expression, Compiled>();
  private readonly indexes: Record<NameKind, ReadonlyMap<string, number>>;
  private readonly scope: Scope<Moment>;

  constructor(
    readonly names: Names,
    private readonly language: Language,
  ) {
    const indexesOf = (kind: NameKind) => new Map(names[kind].map(({ name }, index) => [name, index]));
    this.indexes = { parameter: indexesOf('parameter'), field: indexesOf('field'), variable: indexesOf('variable') };
    this.scope = {
      language: language.language,
      imports: language.imports,
      functions: language.functions,
      environment: (moment) => moment.environment,
      resolve: (kind, name) => {
        const index = this.indexOf(kind, name);
        if (index === undefined) return undefined;
        return { className: names[kind][index]!.className, read: READERS[kind](index) };
      },
    };
  }

  /** An absent expression gives null. */
  compile(expression: Expression | undefined): Formula {
    return this.lookUp(expression).formula;
  }

  optional(expression: Expression | undefined): Formula | undefined {
    return expression && this.compile(expression);
  }

  referencesOf(expression: Expression | undefined): readonly Reference[] {
    return this.lookUp(expression).references;
  }

  indexOf(kind: NameKind, name: string): number | undefined {
    return this.indexes[kind].get(name);
  }

  /** A scope with other names, in the same language. */
  withNames(names: Names): ExpressionScope {
    return new ExpressionScope(names, this.language);
  }

  private lookUp(expression: Expression | undefined): Compiled {
    if (!expression) return NOTHING;
    let compiled = this.compiled.get(expression);
    if (!compiled) {
      compiled = expression.type === 'simpleText' ? this.compileText(expression) : this.compileCode(expression);
      this.compiled.set(expression, compiled);
    }
    return compiled;
  }

  private compileCode(expression: Expression): Compiled {
    this.namesBundles ||= expression.text.includes('getBundle');
    try {
      const { evaluate, references } = compileExpression(expression.text, {
        ...this.scope,
        warn: (reason) => this.language.faults.warn('unsupported', reason, expression),
      });
      return { formula: withPlace(evaluate, expression), references };
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      const place = { ...expression, line: expression.line + error.line - 1 };
      this.language.faults.fail(new TemplateError(`${error.message} in ${quote(expression)}`, place, { cause: error }));
      return NOTHING;
    }
  }

  private compileText(expression: Expression): Compiled {
    const pieces = expression.text
      .split(PLACEHOLDER)
      .map((text, index): Compiled =>
        index % 2 === 0 ? { formula: () => text, references: [] } : this.compileCode({ ...expression, text }),
      );
    return {
      formula: (moment) => pieces.map(({ formula }) => toText(formula(moment), moment.environment)).join(''),
      references: pieces.flatMap(({ references }) => references),
    };
  }
}

function withPlace(evaluate: Formula, expression: Expression): Formula {
  return (moment) => {
    try {
      return evaluate(moment);
    } catch (error) {
      throw placed(error, expression);
    }
  };
}

function placed(error: unknown, expression: Expression): unknown {
  const isUnplaced = error instanceof JavaException || (error instanceof ReportError && !error.place.file);
  if (!isUnplaced) return error;
  const Failure = error instanceof LimitExceeded || error instanceof LimitError ? LimitError : FillError;
  return new Failure(`${error.message} in ${quote(expression)}`, expression, { cause: error });
}

function quote({ text }: Expression): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return `\`${line.length > QUOTED_LENGTH ? `${line.slice(0, QUOTED_LENGTH)}…` : line}\``;
}
