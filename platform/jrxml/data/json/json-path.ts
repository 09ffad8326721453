import { JavaException } from '../../java/index.js';
import { entryOf } from '../plain-rows.js';

type Step = (node: unknown) => unknown;

const SEGMENT = /([^.[(]*)(?:\(([^)]*)\))?((?:\[\d+\])*)(?:\.|$)/y;
const COMPARISON = /^([^=!<>]+)(==|!=|<=|>=|<|>)(.*)$/s;
const COMPARISONS = new Map<string, (order: number) => boolean>([
  ['==', (order) => order === 0],
  ['!=', (order) => order !== 0],
  ['<', (order) => order < 0],
  ['<=', (order) => order <= 0],
  ['>', (order) => order > 0],
  ['>=', (order) => order >= 0],
]);

function invalid(path: string): JavaException {
  return new JavaException('JRException', `'${path}' is not a JSON path such as orders(status == open).lines[0]`);
}

/** A name applies to each item of an array, and the results make one array. */
function child(name: string): Step {
  return (node) => (Array.isArray(node) ? node.flatMap((item) => entryOf(item, name) ?? []) : entryOf(node, name));
}

function filter(condition: string): Step {
  const [, attribute = '', operator = '', written = ''] = COMPARISON.exec(condition) ?? [];
  const holds = COMPARISONS.get(operator);
  if (!holds) throw invalid(condition);
  const read = compileJsonPath(attribute.trim());
  const expected = written.trim().replace(/^"(.*)"$/s, '$1');
  const matches = (node: unknown) => {
    const actual = String(read(node) ?? null);
    return holds(actual === expected ? 0 : /^[=!]=$/.test(operator) ? NaN : Number(actual) - Number(expected));
  };
  return (node) => (Array.isArray(node) ? node.filter(matches) : matches(node) ? node : undefined);
}

function item(index: number): Step {
  return (node) => (Array.isArray(node) ? (node[index] as unknown) : undefined);
}

/** The path language of the `json` query: names joined by dots, each with an optional `(name == value)` and `[index]`. */
export function compileJsonPath(path: string): Step {
  const steps: Step[] = [];
  for (let position = 0; position < path.length;) {
    SEGMENT.lastIndex = position;
    const [segment, name, condition, indexes] = SEGMENT.exec(path) ?? [];
    if (!segment) throw invalid(path);
    position += segment.length;
    if (name?.trim()) steps.push(child(name.trim()));
    if (condition !== undefined) steps.push(filter(condition));
    for (const index of indexes?.match(/\d+/g) ?? []) steps.push(item(Number(index)));
  }
  return (root) => steps.reduce((node, step) => step(node), root);
}
