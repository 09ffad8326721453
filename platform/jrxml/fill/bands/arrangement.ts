import type { ContainerPlan } from '../../compile/compile-container.js';
import type { ElementFiller } from '../elements/element-filler.js';

interface Group {
  readonly members: readonly ElementFiller[];
  readonly stretched: readonly ElementFiller[];
  readonly highest: ElementFiller;
  readonly designBottom: number;
}

const STRETCHES_WITH_CONTAINER = new Set(['RelativeToBandHeight', 'ContainerHeight', 'ContainerBottom']);

const designBottom = ({ design }: ElementFiller) => design.y + design.height;

/** Moves and stretches a container's elements in answer to each other, once each has said what height it needs. */
export class Arrangement {
  private readonly topDown: readonly ElementFiller[];
  private readonly followers: readonly (readonly ElementFiller[])[];
  private readonly groups: readonly Group[];
  private readonly removable: readonly ElementFiller[];
  private readonly stretchedToContainer: readonly ElementFiller[];
  private readonly onBottom: readonly ElementFiller[];

  constructor(plan: ContainerPlan, elements: readonly ElementFiller[]) {
    const pick = (indexes: readonly number[]) => indexes.map((index) => elements[index]!);
    this.topDown = pick(plan.topDown);
    this.followers = plan.topDown.map((index) => pick(plan.followers[index]!));
    this.groups = plan.groups.map((group) => {
      const members = pick(group.members);
      return {
        members,
        stretched: pick(group.stretched),
        highest: members.reduce((highest, each) => (each.design.y < highest.design.y ? each : highest)),
        designBottom: members.reduce((lowest, each) => Math.max(lowest, designBottom(each)), -Infinity),
      };
    });
    this.removable = this.topDown.filter(({ design }) => design.removeLineWhenBlank);
    this.stretchedToContainer = this.topDown.filter(({ design }) => STRETCHES_WITH_CONTAINER.has(design.stretchType));
    this.onBottom = this.topDown.filter(({ design }) => design.positionType === 'FixRelativeToBottom');
  }

  /** Floating elements keep their distance from the element of this rank. */
  pushFollowers(rank: number): void {
    const element = this.topDown[rank]!;
    const growth = element.top + element.height - designBottom(element);
    if (growth <= 0) return;
    for (const follower of this.followers[rank]!) follower.top = Math.max(follower.top, follower.design.y + growth);
  }

  stretchToGroups(): void {
    if (this.groups.length === 0) return;
    for (const { members, stretched, highest, designBottom } of this.groups) {
      let bottom = -Infinity;
      for (const member of members) bottom = Math.max(bottom, member.top + member.neededHeight);
      const descent = bottom - designBottom;
      for (const element of stretched) {
        const from = element.design.stretchType === 'ElementGroupBottom' ? element : highest;
        stretch(element, descent - (from.top - from.design.y));
      }
    }
    for (let rank = 0; rank < this.topDown.length; rank++) this.pushFollowers(rank);
  }

  /** Each element keeps its distance from the container's bottom. */
  neededHeight(designHeight: number): number {
    let needed = designHeight;
    for (const element of this.topDown) {
      if (!element.isPrinting) continue;
      needed = Math.max(needed, element.top + element.height + Math.max(0, designHeight - designBottom(element)));
    }
    return needed;
  }

  /** Closes the gaps of blank elements that have their line to themselves, and gives the height that is left. */
  removeBlankLines(height: number, shift: number): number {
    for (const blank of this.removable) {
      const bottom = blank.top + blank.height;
      if (blank.isPrinting || bottom > height || blank.top < shift || this.isLineTaken(blank)) continue;
      for (const element of this.topDown) if (element.top >= bottom) element.top -= blank.height;
      height -= blank.height;
    }
    return height;
  }

  /** Adapts the elements that follow the container's final height. */
  settle(height: number, designHeight: number, overflows: boolean): void {
    const growth = height - designHeight;
    for (const element of this.stretchedToContainer) {
      const descent = element.design.stretchType === 'ContainerBottom' ? element.top - element.design.y : 0;
      stretch(element, growth - descent);
    }
    for (const element of this.onBottom) {
      element.top = element.design.y + growth;
      element.isPrinting &&= !overflows;
    }
  }

  private isLineTaken(blank: ElementFiller): boolean {
    return this.topDown.some(
      (other) => other.isPrinting && other.top < blank.top + blank.height && blank.top < other.top + other.height,
    );
  }
}

function stretch(element: ElementFiller, growth: number): void {
  element.height = Math.max(element.height, element.design.height + growth);
}
