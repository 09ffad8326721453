import type { Group } from '../../design/index.js';
import type { Cutting, Mark, Sheet } from './sheet.js';

type FooterPosition = Group['footerPosition'];

/** Tracks the content of the current column that may still move: to the next column, or to the column's bottom. */
export class Keeps {
  private readonly groupStarts: (Mark | undefined)[];
  private readonly detailCounts: number[];
  private lastDetail: Mark | undefined = undefined;
  /** The last detail, while footers that must not be orphans are printed. */
  private footersCompany: { readonly from: Mark; readonly to: Mark } | undefined = undefined;
  private sinking: { readonly from: Mark; position: FooterPosition } | undefined = undefined;

  constructor(
    private readonly groups: readonly Group[],
    private readonly sheet: Sheet,
  ) {
    this.groupStarts = groups.map(() => undefined);
    this.detailCounts = groups.map(() => 0);
  }

  /** A break now would take content along. */
  get isHolding(): boolean {
    return this.heldGroup() !== undefined || this.footersCompany !== undefined;
  }

  /** The outermost group that a break would move. */
  heldGroup(): number | undefined {
    let held: number | undefined;
    // The rows that leave with an inner group no longer count towards an outer group's minimum.
    let leaving = this.footersCompany ? 1 : 0;
    for (let depth = this.groups.length - 1; depth >= 0; depth--) {
      const { keepTogether, minDetailsToStartFromTop } = this.groups[depth]!;
      const details = this.detailCounts[depth]!;
      if (!this.groupStarts[depth] || !(keepTogether || details - leaving < minDetailsToStartFromTop)) continue;
      held = depth;
      leaving = details;
    }
    return held;
  }

  /** A group that starts a column has nowhere better to be kept together. */
  startGroup(depth: number, { isNewColumn }: { isNewColumn: boolean }): void {
    this.detailCounts[depth] = 0;
    const { keepTogether, minDetailsToStartFromTop } = this.groups[depth]!;
    if ((keepTogether && !isNewColumn) || minDetailsToStartFromTop > 0) this.groupStarts[depth] = this.sheet.mark();
  }

  endGroup(depth: number): void {
    this.groupStarts[depth] = undefined;
  }

  startDetail(start: Mark | undefined): void {
    this.lastDetail = start;
  }

  countDetail(): void {
    for (let depth = 0; depth < this.detailCounts.length; depth++) this.detailCounts[depth]!++;
  }

  holdLastDetail(): void {
    this.footersCompany ??= this.lastDetail && { from: this.lastDetail, to: this.sheet.mark() };
  }

  releaseLastDetail(): void {
    this.footersCompany = undefined;
  }

  /** Called before each piece of a group's footer. */
  startFooter(position: FooterPosition): void {
    if (position !== 'Normal') this.sinking ??= { from: this.sheet.mark(), position };
  }

  /** An outer group's position overrules those inside it, and a normal one undoes their collating. */
  endFooter(position: FooterPosition): void {
    if (!this.sinking) return;
    if (position === 'ForceAtBottom') this.sinkFooters();
    else if (position === 'StackAtBottom') this.sinking.position = position;
    else if (position === 'Normal' && this.sinking.position === 'CollateAtBottom') this.sinking = undefined;
  }

  sinkFooters(): void {
    if (this.sinking) this.sheet.sink(this.sinking.from);
    this.sinking = undefined;
  }

  /** Ends the column: takes off what must go with the next band, and lets the rest be. */
  endColumn(): Cutting[] {
    const depth = this.heldGroup();
    const company = this.footersCompany;
    // The last row may be in another column than its footers, so each is cut by itself.
    const marks = depth !== undefined ? [this.groupStarts[depth]!] : company ? [company.to, company.from] : [];
    if (marks.some(({ index }) => this.sinking && this.sinking.from.index >= index)) this.sinking = undefined;
    this.groupStarts.fill(undefined);
    this.lastDetail = this.footersCompany = undefined;
    return marks.map((mark) => this.sheet.cut(mark)).reverse();
  }
}
