import type { Dataset, Expression, Variable } from '../design/index.js';
import { TemplateError } from '../faults.js';
import { boundaryOf, type Boundary } from '../fill/dataset/boundary.js';
import { foldOf, type Fold } from '../fill/dataset/calculations.js';
import { builtInParameters, builtInVariables } from './built-in-names.js';
import { ExpressionScope, type Formula, type Language, type NameKind } from './expression-scope.js';

export interface VariablePlan {
  readonly design: Variable;
  /** Absent for a `System` variable, which only the engine and return values set. */
  readonly fold: Fold | undefined;
  readonly input: Formula;
  readonly initial: Formula;
  readonly resetAt: Boundary;
  readonly carryAt: Boundary;
}

export interface SortKey {
  readonly kind: NameKind;
  readonly index: number;
  readonly direction: 1 | -1;
}

export interface DatasetPlan {
  readonly design: Dataset;
  readonly scope: ExpressionScope;
  /** In the order of the scope's parameters. */
  readonly defaults: readonly (Formula | undefined)[];
  readonly variables: readonly VariablePlan[];
  readonly groupKeys: readonly Formula[];
  readonly filter: Formula | undefined;
  readonly sortKeys: readonly SortKey[];
  /** Whether a row's variables must be worked out ahead to know if it passes the filter or starts a group. */
  readonly looksAhead: boolean;
}

export function compileDataset(design: Dataset, language: Language): DatasetPlan {
  const declared = new Set(design.parameters.map(({ name }) => name));
  const builtIns = builtInParameters(design).filter(({ name }) => !declared.has(name));
  const counters = builtInVariables(design);
  const scope = new ExpressionScope(
    {
      parameter: [...builtIns, ...design.parameters],
      field: design.fields,
      variable: [...counters, ...design.variables],
    },
    language,
  );
  const plan = (variable: Variable, input: Formula, initial: Formula): VariablePlan => ({
    design: variable,
    fold: variable.calculation === 'System' ? undefined : foldOf(variable.calculation, variable.className),
    input,
    initial,
    resetAt: boundaryOf(variable.resetType, variable.resetGroup, design),
    carryAt: boundaryOf(variable.incrementType, variable.incrementGroup, design),
  });
  // These are evaluated when the dataset is opened, but their faults are to be found now.
  for (const owner of [design, ...design.fields])
    for (const { expression } of owner.propertyExpressions) scope.compile(expression);
  return {
    design,
    scope,
    defaults: [...builtIns.map(() => undefined), ...design.parameters.map((each) => scope.optional(each.defaultValue))],
    variables: [
      ...counters.map((counter) => plan(counter, ONE, () => counter.startsAt)),
      ...design.variables.map((each) => plan(each, scope.compile(each.expression), scope.compile(each.initialValue))),
    ],
    groupKeys: design.groups.map((group) => scope.compile(group.expression)),
    filter: scope.optional(design.filter),
    sortKeys: compileSortKeys(design, scope, language),
    looksAhead: [design.filter, ...design.groups.map((group) => group.expression)].some((expression) =>
      usesVariables(expression, scope),
    ),
  };
}

const ONE: Formula = () => 1;

export function usesVariables(expression: Expression | undefined, scope: ExpressionScope): boolean {
  return scope.referencesOf(expression).some(({ kind }) => kind === 'variable');
}

function compileSortKeys(design: Dataset, scope: ExpressionScope, { faults }: Language): SortKey[] {
  return design.sortFields.flatMap((sortField): SortKey[] => {
    const kind = sortField.type === 'Variable' ? 'variable' : 'field';
    const index = scope.indexOf(kind, sortField.name);
    if (index !== undefined) return [{ kind, index, direction: sortField.order === 'Descending' ? -1 : 1 }];
    faults.fail(new TemplateError(`there is no ${kind} '${sortField.name}' to sort by`, sortField));
    return [];
  });
}
