import type { ContainerPlan } from '../../compile/compile-container.js';
import type { ElementFiller } from '../elements/element-filler.js';

interface Group {
  readonly members: readonly ElementFiller[];
  readonly designHeight: number;
}

const STRETCHES_WITH_CONTAINER = new Set(['RelativeToBandHeight', 'ContainerHeight', 'ContainerBottom']);

const designBottom = (element: ElementFiller) => element.designTop + element.designHeight;
const neededBottom = (element: ElementFiller) => element.top + element.neededHeight;

/** Moves and stretches a container's elements in answer to each other, once each has said what height it needs. */
export class Arrangement {
  /** No element answers to the others, except by floating. */
  readonly isPlain: boolean;
  private readonly topDown: readonly ElementFiller[];
  /** By rank, which is the position from the top down. */
  private readonly followers: ContainerPlan['followers'];
  private readonly removable: readonly ElementFiller[];
  private readonly onBottom: readonly ElementFiller[];
  private readonly stretchedToGroup: readonly { readonly rank: number; readonly group: Group }[];
  private readonly stretchedToContainer: readonly number[];

  constructor(plan: ContainerPlan, elements: readonly ElementFiller[]) {
    const pick = (indexes: readonly number[]) => indexes.map((index) => elements[index]!);
    const topDown = pick(plan.topDown);
    const groups = plan.groups.map(({ members, designHeight }) => ({ members: pick(members), designHeight }));
    this.topDown = topDown;
    this.followers = plan.followers;
    this.removable = topDown.filter(({ design }) => design.removeLineWhenBlank);
    this.onBottom = topDown.filter(({ design }) => design.positionType === 'FixRelativeToBottom');
    this.stretchedToGroup = plan.topDown.flatMap((index, rank) => {
      const group = groups[plan.groups.findIndex(({ stretched }) => stretched.includes(index))];
      return group ? [{ rank, group }] : [];
    });
    this.stretchedToContainer = [...topDown.keys()].filter((rank) =>
      STRETCHES_WITH_CONTAINER.has(topDown[rank]!.design.stretchType),
    );
    this.isPlain = this.removable.length + this.onBottom.length + this.stretchedToGroup.length === 0;
  }

  /** Floating elements keep their distance from the element of this rank. */
  pushFollowers(rank: number): void {
    for (const follower of this.followers[rank]!) push(this.topDown[rank]!, this.topDown[follower]!);
  }

  /** Each element keeps its distance from the container's bottom. */
  neededHeight(designHeight: number, least: number): number {
    let needed = least;
    for (const element of this.topDown) {
      if (!element.isPrinting) continue;
      needed = Math.max(
        needed,
        element.top + element.height + Math.max(0, designHeight - designBottom(element) - element.removedBelow),
      );
    }
    return needed;
  }

  followBottom(growth: number): void {
    for (const element of this.onBottom) element.top = element.designTop + growth;
  }

  /** Elements on the container's bottom print only on its last page. */
  hideBottom(): void {
    for (const element of this.onBottom) element.isPrinting = false;
  }

  /** Lets frames give up the blank lines that were removed from them. Tells whether any did. */
  shrinkFrames(): boolean {
    let hasShrunk = false;
    for (const element of this.removable) {
      if (!element.isPrinting || element.blankHeight === 0) continue;
      element.height = element.neededHeight -= element.blankHeight;
      hasShrunk = true;
    }
    return hasShrunk;
  }

  /**
   * Closes the gaps that blank elements and shrunken frames leave, if nothing else is on their line, and gives the
   * height that is left.
   */
  removeBlankLines(height: number, shift: number): number {
    for (const blank of this.removable) {
      const top = blank.isPrinting ? blank.top + blank.height : blank.top;
      const gap = blank.isPrinting ? blank.blankHeight : blank.height;
      const isOnThisPage = blank.top >= shift && (blank.isPrinting || top + gap <= height);
      if (gap === 0 || !isOnThisPage || this.isLineTaken(top, top + gap)) continue;
      for (const element of this.topDown) {
        if (element === blank && !blank.isPrinting) continue;
        if (element.top + element.height <= top) element.removedBelow += gap;
        else if (element.top >= top + gap) {
          element.top -= gap;
          element.removedAbove += gap;
        }
      }
      height -= gap;
    }
    return height;
  }

  stretchToGroups(): void {
    let measured: Group | undefined;
    let growth = 0;
    for (const { rank, group } of this.stretchedToGroup) {
      if (!this.topDown[rank]!.isPrinting) continue;
      if (group !== measured) growth = growthOf(group);
      measured = group;
      this.stretch(rank, growth);
    }
  }

  stretchToContainer(growth: number): void {
    for (const rank of this.stretchedToContainer) if (this.topDown[rank]!.isPrinting) this.stretch(rank, growth);
  }

  private stretch(rank: number, growth: number): void {
    const element = this.topDown[rank]!;
    const { y, height, stretchType } = element.design;
    const isToBottom = stretchType === 'ElementGroupBottom' || stretchType === 'ContainerBottom';
    element.height = Math.max(element.height, height + growth - (isToBottom ? element.top - y : 0));
    this.pushOnward(rank);
  }

  private pushOnward(rank: number): void {
    for (const follower of this.followers[rank]!)
      if (push(this.topDown[rank]!, this.topDown[follower]!)) this.pushOnward(follower);
  }

  private isLineTaken(top: number, bottom: number): boolean {
    return this.topDown.some((other) => other.isPrinting && other.top < bottom && top < other.top + other.height);
  }
}

/** Keeps the lower element's distance from the upper, less the blank lines between them. Tells whether it moved. */
function push(upper: ElementFiller, lower: ElementFiller): boolean {
  const gap = lower.designTop - designBottom(upper) - (lower.removedAbove - upper.removedAbove);
  const top = upper.top + upper.height + gap;
  if (top <= lower.top) return false;
  lower.top = top;
  return true;
}

/** A group reaches from the top of the element that ends first to the bottom of the one that ends last. */
function growthOf({ members, designHeight }: Group): number {
  let first: ElementFiller | undefined;
  let bottom = -Infinity;
  for (const member of members) {
    if (!member.isPrinting) continue;
    if (!first || neededBottom(member) < neededBottom(first)) first = member;
    bottom = Math.max(bottom, neededBottom(member));
  }
  return first ? Math.max(0, bottom - first.top - designHeight) : 0;
}
