import type { Child, Element } from '../design/index.js';
import type { ElementPlan } from '../fill/elements/element-filler.js';
import type { CompileContext } from './compile-context.js';

/** An element group, or the container itself. Elements are given by their position in the container's plan. */
export interface GroupPlan {
  /** With those of the groups inside it. */
  readonly members: readonly number[];
  /** Its own elements that stretch with it. */
  readonly stretched: readonly number[];
}

/** The elements of a band, frame or cell, and how they move each other. */
export interface ContainerPlan {
  /** In painting order. */
  readonly elements: readonly ElementPlan[];
  readonly topDown: readonly number[];
  /** For each element, those that it pushes down when it grows. */
  readonly followers: readonly (readonly number[])[];
  /** Inner groups first. */
  readonly groups: readonly GroupPlan[];
}

const STRETCHES_WITH_GROUP = new Set(['RelativeToTallestObject', 'ElementGroupHeight', 'ElementGroupBottom']);

export async function compileContainer(children: readonly Child[], context: CompileContext): Promise<ContainerPlan> {
  const designs: Element[] = [];
  const groups: GroupPlan[] = [];
  flatten(children, designs, groups);
  const elements: ElementPlan[] = [];
  for (const design of designs) elements.push(await context.compileElement(design));
  const topDown = [...designs.keys()].sort((first, second) => designs[first]!.y - designs[second]!.y);
  return { elements, topDown, followers: findFollowers(designs, topDown), groups };
}

function flatten(children: readonly Child[], designs: Element[], groups: GroupPlan[]): void {
  const first = designs.length;
  const stretched: number[] = [];
  for (const child of children) {
    if (child.kind === 'elementGroup') {
      flatten(child.children, designs, groups);
    } else {
      if (STRETCHES_WITH_GROUP.has(child.stretchType)) stretched.push(designs.length);
      designs.push(child);
    }
  }
  if (stretched.length > 0) groups.push({ members: [...designs.keys()].slice(first), stretched });
}

function findFollowers(designs: readonly Element[], topDown: readonly number[]): number[][] {
  const followers = designs.map((): number[] => []);
  const floating = topDown.filter((index) => designs[index]!.positionType === 'Float');
  const ranks = new Map(topDown.map((index, rank) => [index, rank]));
  designs.forEach((upper, index) => {
    followers[index] = (upper.kind === 'break' ? topDown : floating).filter(
      (other) => ranks.get(other)! > ranks.get(index)! && designs[other]!.y >= upper.y + upper.height,
    );
  });
  return followers;
}
