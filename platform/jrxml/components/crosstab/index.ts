import type { CompileContext } from '../../compile/compile-context.js';
import type { ExpressionScope } from '../../compile/expression-scope.js';
import type { Crosstab, Measure } from '../../design/index.js';
import { TemplateError } from '../../faults.js';
import { foldOf } from '../../fill/dataset/calculations.js';
import { planGathering } from '../../fill/dataset/gathering.js';
import { planBasics, type ElementPlan } from '../../fill/elements/element-filler.js';
import { arithmeticOf } from '../../java/index.js';
import { compileGrid } from './compile-grid.js';
import { CrosstabFiller } from './crosstab-filler.js';
import type { MeasurePlan } from './cube.js';
import { namesOf, variablesOf } from './names.js';
import type { CrosstabPlan } from './plan.js';

const IGNORE_WIDTH = 'net.sf.jasperreports.crosstab.ignore.width';
const STARTS_AT_ZERO = new Set(['Count', 'DistinctCount', 'Sum', 'Average', 'Variance', 'StandardDeviation']);
/** Each row is added to a cell for every pair of depths, so the work grows with the square of this. */
const MAX_GROUPS = 32;

export async function compile(design: Crosstab, context: CompileContext): Promise<ElementPlan> {
  checkGroups(design);
  const { scope } = context;
  const gathering = planGathering(design.dataset, context);
  const variables = variablesOf(design);
  const inner = context.withScope(scope.withNames(namesOf(design, variables)));
  const property = context.property(IGNORE_WIDTH, design);
  const plan: CrosstabPlan = {
    ...planBasics(design, context),
    ...(await compileGrid(design, inner, scope)),
    gathering,
    variables,
    rowKeys: design.rowGroups.map(({ bucket }) => gathering.scope.compile(bucket.expression)),
    columnKeys: design.columnGroups.map(({ bucket }) => gathering.scope.compile(bucket.expression)),
    measures: design.measures.map((measure) => planMeasure(measure, gathering.scope)),
    parametersMap: scope.optional(design.parametersMap),
    parameters: design.parameters.map(({ name, expression }) => ({ name, formula: scope.optional(expression) })),
    ignoresWidth: design.ignoreWidth ?? (property === undefined ? undefined : property.trim().toLowerCase() === 'true'),
  };
  return { design, createFiller: (fill) => new CrosstabFiller(plan, fill) };
}

function checkGroups(design: Crosstab): void {
  if (Math.max(design.rowGroups.length, design.columnGroups.length) > MAX_GROUPS)
    throw new TemplateError(`a crosstab may have at most ${MAX_GROUPS} row groups and as many column groups`, design);
}

function planMeasure(design: Measure, scope: ExpressionScope): MeasurePlan {
  const { name, calculation, className, percentageOf } = design;
  const math = arithmeticOf(className);
  if (percentageOf !== 'None' && !math)
    throw new TemplateError(`the measure '${name}' is a percentage, so its class must be a number`, design);
  return {
    design,
    input: scope.compile(design.expression),
    fold: foldOf(calculation, className),
    whenEmpty: math && STARTS_AT_ZERO.has(calculation) ? math.zero : null,
    percentage: percentageOf === 'None' ? undefined : math,
  };
}
