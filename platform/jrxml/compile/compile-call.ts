import type { Expression, ReturnValue, RunArguments, Source } from '../design/index.js';
import { TemplateError } from '../faults.js';
import { foldOf, type Fold } from '../fill/dataset/calculations.js';
import type { CompileContext } from './compile-context.js';
import type { Formula } from './expression-scope.js';

export interface ReturnPlan {
  readonly design: ReturnValue;
  readonly toVariable: number;
  readonly fold: Fold;
  /** Only a band's return value has one. */
  readonly formula: Formula | undefined;
}

/** What a subreport, part or dataset run hands over and takes back. */
export interface CallPlan {
  readonly design: RunArguments & Source;
  readonly parametersMap: Formula | undefined;
  readonly parameters: readonly { readonly name: string; readonly formula: Formula }[];
  readonly returns: readonly ReturnPlan[];
}

export function compileCall(design: RunArguments & Source, context: CompileContext): CallPlan {
  const { scope } = context;
  const given = (name: string, expression: Expression | undefined) => (expression ? [{ name, expression }] : []);
  const parameters = [
    ...design.parameters,
    ...given('REPORT_CONNECTION', design.connection),
    ...given('REPORT_DATA_SOURCE', design.dataSource),
  ];
  return {
    design,
    parametersMap: scope.optional(design.parametersMap),
    parameters: parameters.map(({ name, expression }) => ({ name, formula: scope.compile(expression) })),
    returns: compileReturns(design.returnValues, context),
  };
}

export function compileReturns(designs: readonly ReturnValue[], context: CompileContext): ReturnPlan[] {
  const { scope, variables } = context.dataset;
  return designs.flatMap((design) => {
    const toVariable = scope.indexOf('variable', design.toVariable);
    if (toVariable === undefined) {
      context.faults.fail(
        new TemplateError(`there is no variable '${design.toVariable}' to return a value to`, design),
      );
      return [];
    }
    const fold = foldOf(design.calculation, variables[toVariable]!.design.className);
    return [{ design, toVariable, fold, formula: scope.optional(design.expression) }];
  });
}
