import type { CallPlan } from '../../compile/compile-call.js';
import type { DatasetPlan } from '../../compile/compile-dataset.js';
import type { Moment } from '../../compile/expression-scope.js';
import type { List } from '../../design/index.js';
import { Call } from '../../fill/dataset/call.js';
import { ElementFiller, type Basics } from '../../fill/elements/element-filler.js';
import type { FillContext } from '../../fill/fill-context.js';
import type { Task, Work } from '../../fill/task.js';
import type { PrintElement } from '../../print/page.js';
import { Items, type ItemsPlan, type Piece } from './items.js';

export interface ListPlan extends Basics<List>, ItemsPlan {
  readonly call: CallPlan;
  readonly dataset: DatasetPlan;
}

export class ListFiller extends ElementFiller<List> {
  private readonly call: Call;
  private items: Items | undefined;
  private piece: Piece | undefined;

  constructor(
    private readonly plan: ListPlan,
    context: FillContext,
  ) {
    super(plan, context);
    this.call = new Call(plan.call, context);
  }

  override isRepeating(): boolean {
    return false;
  }

  override rewind(): void {
    this.call.rewind();
    super.rewind();
  }

  print(into: PrintElement[], x: number, y: number): void {
    const { elements, width, height } = this.piece!;
    const { style, source } = this.appearance;
    const needed = this.plan.itemsPerLine === Infinity ? width + style.box.leftPadding + style.box.rightPadding : 0;
    into.push({ kind: 'frame', x, y, width: Math.max(this.design.width, needed), height, style, source, elements });
  }

  protected override evaluateContent(moment: Moment): Work {
    this.items = undefined;
    this.call.evaluate(moment);
    return undefined;
  }

  protected override restartContent(): void {
    this.call.restart();
    this.items = undefined;
  }

  protected override *measureContent(room: number): Task {
    const { plan, call, context } = this;
    this.items ??= new Items(plan, { ...context, dataset: yield* call.openSubdataset(plan.dataset) });
    const piece = yield* this.items.fill(room);
    if (piece.isLast) call.finish();
    this.piece = piece;
    this.continueLater(!piece.isLast);
    this.isStuck = !piece.isLast && !piece.hasProgressed;
    this.isPrinting = !piece.isLast || piece.height > 0 || piece.elements.length > 0;
    this.neededHeight = piece.isLast ? Math.max(this.neededHeight, piece.height) : room;
  }
}
