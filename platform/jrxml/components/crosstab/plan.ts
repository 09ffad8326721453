import type { Formula } from '../../compile/expression-scope.js';
import type { Crosstab } from '../../design/index.js';
import type { GatheringPlan } from '../../fill/dataset/gathering.js';
import type { Basics } from '../../fill/elements/element-filler.js';
import type { AxisPlan } from './axis.js';
import type { CellPlan } from './cell-plan.js';
import type { CubePlan } from './cube.js';
import type { CrosstabVariable } from './names.js';

export interface GridPlan {
  readonly rows: AxisPlan;
  readonly columns: AxisPlan;
  /** By the depth of the row, then of the column. */
  readonly cells: readonly (readonly CellPlan[])[];
  readonly title: CellPlan | undefined;
  /** Above the row headers: one cell, and one for each column group. */
  readonly corner: CellPlan | undefined;
  readonly groupCorners: readonly CellPlan[];
  readonly noData: CellPlan;
}

export interface CrosstabPlan extends Basics<Crosstab>, GridPlan, CubePlan {
  readonly gathering: GatheringPlan;
  readonly variables: readonly CrosstabVariable[];
  readonly parametersMap: Formula | undefined;
  readonly parameters: readonly { readonly name: string; readonly formula: Formula | undefined }[];
  /** If the template does not say, the width is ignored when pagination is. */
  readonly ignoresWidth: boolean | undefined;
}
