import type { Child, Element } from '../design/index.js';
import type { ElementPlan } from '../fill/elements/element-filler.js';
import type { CompileContext } from './compile-context.js';

/** An element group, or the container itself. Elements are given by their position in the container's plan. */
export interface GroupPlan {
  /** With those of the groups inside it. */
  readonly members: readonly number[];
  /** Its own elements that stretch with it. */
  readonly stretched: readonly number[];
  /** From the top of the element that ends first to the bottom of the one that ends last. */
  readonly designHeight: number;
}

/** The elements of a band, frame or cell, and how they move each other. */
export interface ContainerPlan {
  /** In painting order. */
  readonly elements: readonly ElementPlan[];
  readonly topDown: readonly number[];
  /** For each place in `topDown`, the places of the elements that it pushes down when it grows. */
  readonly followers: readonly (readonly number[])[];
  /** Inner groups first. */
  readonly groups: readonly GroupPlan[];
}

const STRETCHES_WITH_GROUP = new Set(['RelativeToTallestObject', 'ElementGroupHeight', 'ElementGroupBottom']);

export async function compileContainer(children: readonly Child[], context: CompileContext): Promise<ContainerPlan> {
  const designs: Element[] = [];
  const groups: GroupPlan[] = [];
  const stretched = flatten(children, designs, groups);
  const elements: ElementPlan[] = [];
  for (const design of designs) elements.push(await context.compileElement(design));
  const topDown = [...designs.keys()].sort((first, second) => designs[first]!.y - designs[second]!.y);
  addGroup(topDown, stretched, designs, groups);
  return { elements, topDown, followers: findFollowers(topDown.map((index) => designs[index]!)), groups };
}

/** Lists the elements and the groups inside. Gives those of its own elements that stretch with their group. */
function flatten(children: readonly Child[], designs: Element[], groups: GroupPlan[]): number[] {
  const stretched: number[] = [];
  for (const child of children) {
    const first = designs.length;
    if (child.kind === 'elementGroup') {
      const inner = flatten(child.children, designs, groups);
      addGroup([...designs.keys()].slice(first), inner, designs, groups);
    } else {
      if (STRETCHES_WITH_GROUP.has(child.stretchType)) stretched.push(first);
      designs.push(child);
    }
  }
  return stretched;
}

function addGroup(members: number[], stretched: number[], designs: readonly Element[], groups: GroupPlan[]): void {
  if (stretched.length === 0) return;
  const byBottom = members.map((index) => designs[index]!).sort((a, b) => a.y + a.height - (b.y + b.height));
  const lowest = byBottom.at(-1)!;
  groups.push({ members, stretched, designHeight: lowest.y + lowest.height - byBottom[0]!.y });
}

/** A break lies across the whole band, whatever its width. */
function isUnder(lower: Element, upper: Element): boolean {
  if (lower.y < upper.y + upper.height) return false;
  if (lower.kind === 'break' || upper.kind === 'break') return true;
  return lower.x < upper.x + upper.width && upper.x < lower.x + lower.width;
}

function findFollowers(topDown: readonly Element[]): number[][] {
  const all = [...topDown.keys()];
  const floating = all.filter((rank) => topDown[rank]!.positionType === 'Float');
  return topDown.map((upper, rank) =>
    (upper.kind === 'break' ? all : floating).filter((other) => other > rank && isUnder(topDown[other]!, upper)),
  );
}
