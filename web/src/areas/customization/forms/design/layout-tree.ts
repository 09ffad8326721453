/** An element of a JSON Forms layout. Keys that the designer does not know are kept as they are. */
export interface Element {
  readonly type: string;
  readonly scope?: string;
  readonly label?: unknown;
  readonly text?: string;
  readonly i18n?: string;
  readonly options?: { readonly labels?: Readonly<Record<string, unknown>>; readonly [name: string]: unknown };
  readonly rule?: unknown;
  readonly elements?: readonly Element[];
}

/** The indexes that lead from the root to an element, or to the gap before it. */
export type Place = readonly number[];

export interface Placed {
  readonly element: Element;
  readonly place: Place;
}

/** A changed layout, and where the element in question now is. */
export interface Edit {
  readonly layout: Element;
  readonly place: Place;
}

export const parentOf = (place: Place) => place.slice(0, -1);
export const isWithin = (place: Place, outer: Place) => outer.every((index, depth) => place[depth] === index);
export const isAt = (place: Place, other: Place) => place.length === other.length && isWithin(place, other);
export const after = (place: Place) => [...parentOf(place), (place.at(-1) ?? 0) + 1];

export function elementAt(layout: Element, place: Place): Element | undefined {
  return place.reduce<Element | undefined>((outer, index) => outer?.elements?.[index], layout);
}

/** All below the root, in reading order. */
export function elementsOf({ elements = [] }: Element, within: Place = []): Placed[] {
  return elements.flatMap((element, index) => {
    const place = [...within, index];
    return [{ element, place }, ...elementsOf(element, place)];
  });
}

export function replace(layout: Element, place: Place, element: Element): Element {
  return splice(layout, place, 1, element);
}

export function remove(layout: Element, place: Place): Element {
  return splice(layout, place, 1);
}

/** Puts the element into the gap, or into the nearest one that can take it. */
export function insert(layout: Element, gap: Place, element: Element): Edit | undefined {
  const gaps = gapsFor(layout, element);
  const place = gaps.find((candidate) => compare(candidate, gap) >= 0) ?? gaps.at(-1);
  return place && { layout: splice(layout, place, 0, element), place };
}

/** The gap for something new: at the end of a selected container, else after what is selected, else at the very end. */
export function gapBeside(layout: Element, selected: Place = []): Place {
  const { type, elements } = elementAt(layout, selected) ?? layout;
  if (!elements) return after(selected);
  return type === 'Categorization' && elements.length > 0
    ? gapBeside(layout, [...selected, 0])
    : [...selected, elements.length];
}

/** @param gap As it is counted before the element leaves its place. */
export function move(layout: Element, from: Place, gap: Place): Edit | undefined {
  const element = elementAt(layout, from);
  if (!element || isWithin(gap, from)) return undefined;
  const depth = from.length - 1;
  const shifts = isWithin(gap, parentOf(from)) && compare(gap, from) > 0;
  const target = gap.map((index, at) => (shifts && at === depth ? index - 1 : index));
  return insert(remove(layout, from), target, element);
}

/** To the next gap up (-1) or down (1). A field passes through groups and tabs, so two keys take it anywhere. */
export function step(layout: Element, from: Place, direction: -1 | 1): Edit | undefined {
  const element = elementAt(layout, from);
  if (!element) return undefined;
  const rest = remove(layout, from);
  const gaps = gapsFor(rest, element).filter((gap) => !element.elements || gap.length <= from.length);
  const place = gaps[gaps.findIndex((gap) => isAt(gap, from)) + direction];
  return place && { layout: splice(rest, place, 0, element), place };
}

/** Tabs hold only tabs, and a tab stands nowhere else. */
export function accepts(container: Element, element: Element): boolean {
  return Boolean(container.elements) && (container.type === 'Categorization') === (element.type === 'Category');
}

function gapsFor(container: Element, element: Element, within: Place = []): Place[] {
  const { elements = [] } = container;
  const gapAt = (index: number) => (accepts(container, element) ? [[...within, index]] : []);
  const inner = elements.flatMap((child, index) => [...gapAt(index), ...gapsFor(child, element, [...within, index])]);
  return [...inner, ...gapAt(elements.length)];
}

function compare(one: Place, other: Place): number {
  const differences = one.slice(0, other.length).map((index, depth) => index - (other[depth] ?? 0));
  return differences.find((difference) => difference !== 0) ?? one.length - other.length;
}

function splice(container: Element, [index = 0, ...deeper]: Place, count: number, ...added: Element[]): Element {
  const elements = [...(container.elements ?? [])];
  const child = elements[index];
  if (child && deeper.length > 0) elements[index] = splice(child, deeper, count, ...added);
  else elements.splice(index, count, ...added);
  return { ...container, elements };
}
