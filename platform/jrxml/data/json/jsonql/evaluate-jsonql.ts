import { BigDecimal } from '../../../java/index.js';
import { isRecord } from '../../plain-rows.js';
import { JsonNode } from './json-node.js';
import type { Comparison, Filter, Path, Selector, Step, TypeTest } from './syntax.js';

type Nodes = readonly JsonNode[];

const isTree = (value: unknown) => Array.isArray(value) || isRecord(value);

const TYPES: Record<TypeTest, (value: unknown) => boolean> = {
  '@isNull': (value) => value == null,
  '@isNotNull': (value) => value != null,
  '@isArray': Array.isArray,
  '@isObject': isRecord,
  '@isValue': (value) => value !== undefined && !isTree(value),
};

const ORDERS: Record<Exclude<Comparison, '*='>, (order: number) => boolean> = {
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** The nodes that a path leads to from `start`. */
export function evaluate(path: Path, start: JsonNode): Nodes {
  start.startCounting();
  return path.steps.reduce<Nodes>(take, [path.isAbsolute ? start.root : start]);
}

/** A result that is one array stands for its items. */
export function itemsOf(nodes: Nodes): Nodes {
  return nodes.length === 1 && nodes[0]?.isArray ? nodes[0].children : nodes;
}

function take(nodes: Nodes, step: Step): Nodes {
  const { filter } = step;
  const reached =
    step.axis === 'ancestor'
      ? ancestors(nodes, step.levels)
      : step.axis === 'child'
        ? children(nodes, step.selector)
        : descendants(nodes, step.selector);
  return filter ? reached.filter((node) => holds(filter, node)) : reached;
}

function ancestors(nodes: Nodes, levels: number): Nodes {
  let reached = nodes;
  for (let level = 0; level < levels && reached.length > 0; level++)
    reached = [...new Set(reached.flatMap(({ parent }) => parent ?? []))];
  return reached;
}

/** A name reaches through arrays into their objects; a position counts among all the nodes reached so far. */
function children(nodes: Nodes, selector: Selector): Nodes {
  if (selector.kind === 'all') return nodes.flatMap((node) => node.children);
  if (selector.kind !== 'key' && selector.kind !== 'keys') return atPositions(itemsOf(nodes), selector);
  return nodes.flatMap((node) => (node.isArray ? children(node.children, selector) : byKeys(node, selector)));
}

/** Level by level, and with the node itself. */
function descendants(nodes: Nodes, selector: Selector): Nodes {
  const reached = new Set(itemsOf(nodes));
  for (const node of reached) for (const child of node.children) reached.add(child);
  if (selector.kind === 'all') return [...reached];
  return [...reached].flatMap((node) => {
    if (selector.kind === 'key' || selector.kind === 'keys') return byKeys(node, selector);
    const picked = node.isArray ? atPositions(node.children, selector) : [];
    if (selector.kind === 'index' || picked.length === 0) return picked;
    return new JsonNode(
      picked.map(({ value }) => value),
      node,
    );
  });
}

/** Several keys make a new object of those that are there. */
function byKeys(node: JsonNode, selector: Selector & { kind: 'key' | 'keys' }): Nodes {
  if (selector.kind === 'key') return node.child(selector.key);
  const entries = selector.keys.flatMap((key) => node.child(key).map(({ value }) => [key, value] as const));
  return entries.length > 0 ? [new JsonNode(Object.fromEntries(entries), node)] : [];
}

function atPositions(items: Nodes, selector: Selector & { kind: 'index' | 'indexes' | 'slice' }): Nodes {
  if (selector.kind === 'slice') return items.slice(selector.start, selector.end);
  return (selector.kind === 'index' ? [selector.index] : selector.indexes).flatMap((index) => items.at(index) ?? []);
}

function holds(filter: Filter, node: JsonNode): boolean {
  switch (filter.kind) {
    case 'any':
      return filter.filters.some((each) => holds(each, node));
    case 'every':
      return filter.filters.every((each) => holds(each, node));
    case 'not':
      return !holds(filter.filter, node);
    case 'type':
      return TYPES[filter.test](operand(filter.path, node));
    case 'value':
      return compares(operand(filter.path, node), filter.comparison, filter.literal);
    case 'size': {
      const value = operand(filter.path, node);
      return Array.isArray(value) && compares(value.length, filter.comparison, filter.literal);
    }
  }
}

/** A path that fans out, through `*` or an array, gives a list even of one value, and a list equals nothing. */
function operand({ isAbsolute, steps }: Path, start: JsonNode): unknown {
  let nodes: Nodes = [isAbsolute ? start.root : start];
  let fansOut = false;
  for (const step of steps) {
    const kind = step.axis === 'child' ? step.selector.kind : undefined;
    fansOut =
      kind !== 'index' && (fansOut || kind === 'all' || (kind === 'key' && nodes.some(({ isArray }) => isArray)));
    nodes = take(nodes, step);
  }
  return nodes.length > (fansOut ? 0 : 1) ? nodes.map(({ value }) => value) : nodes[0]?.value;
}

/** Values of different types are neither equal nor unequal, but a missing value is null. */
function compares(value: unknown, comparison: Comparison, literal: unknown): boolean {
  if (comparison === '*=') return typeof value === 'string' && typeof literal === 'string' && value.includes(literal);
  if (literal instanceof BigDecimal) {
    const number = typeof value === 'number' ? BigDecimal.parse(String(value)) : value;
    return number instanceof BigDecimal && ORDERS[comparison](number.compareTo(literal));
  }
  const isComparable = literal === null ? !isTree(value) : typeof value === typeof literal;
  return isComparable && comparison === ((value ?? null) === literal ? '==' : '!=');
}
