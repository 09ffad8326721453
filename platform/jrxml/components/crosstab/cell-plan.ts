import { compileContainer, type ContainerPlan } from '../../compile/compile-container.js';
import type { CompileContext } from '../../compile/compile-context.js';
import type { CellContents, Child, CrosstabColumnGroup, CrosstabRowGroup } from '../../design/index.js';
import { TemplateError } from '../../faults.js';
import { planAppearance, type AppearancePlan } from '../../fill/elements/appearance.js';

/** The size that a cell was designed for, and where its contents go when it is larger. */
export interface CellShape {
  readonly width: number;
  readonly height: number;
  readonly across?: CrosstabColumnGroup['headerPosition'];
  readonly down?: CrosstabRowGroup['headerPosition'];
}

export interface CellPlan extends CellShape {
  /** A cell that the template leaves out keeps its room, and prints nothing. */
  readonly contents?: ContentsPlan;
}

export interface ContentsPlan {
  readonly appearance: AppearancePlan;
  readonly container: ContainerPlan;
  /** Its height is not known until it is evaluated. */
  readonly isElastic: boolean;
  /** The same elements, spread over a wider cell. */
  widened(scale: number): Promise<ContainerPlan>;
}

export async function planCell(
  design: CellContents | undefined,
  shape: CellShape,
  context: CompileContext,
): Promise<CellPlan> {
  if (!design) return shape;
  refuseLateEvaluation(design.children);
  const contents: ContentsPlan = {
    appearance: planAppearance(design, 'cell', context),
    container: await compileContainer(design.children, context),
    isElastic: design.children.some(isElastic),
    widened: (scale) => compileContainer(widened(design.children, scale), context),
  };
  return { ...shape, contents };
}

function isElastic(child: Child): boolean {
  if (child.kind !== 'elementGroup' && child.removeLineWhenBlank) return true;
  if (child.kind === 'frame' || child.kind === 'elementGroup') return child.children.some(isElastic);
  if (child.kind === 'textField') return child.textAdjust === 'StretchHeight';
  return !['staticText', 'line', 'rectangle', 'ellipse'].includes(child.kind);
}

function widened(children: readonly Child[], scale: number): Child[] {
  return children.map((child) =>
    child.kind === 'elementGroup'
      ? { ...child, children: widened(child.children, scale) }
      : { ...child, x: Math.trunc(child.x * scale), width: Math.trunc(child.width * scale) },
  );
}

function refuseLateEvaluation(children: readonly Child[]): void {
  for (const child of children) {
    if ('children' in child) refuseLateEvaluation(child.children);
    if ('evaluationTime' in child && child.evaluationTime !== 'Now')
      throw new TemplateError("an element in a crosstab's cell must have the evaluation time 'Now'", child);
  }
}
