import { spend } from '../environment.js';
import { isLineEnd, type CharacterTest } from './character-tests.js';
import type { RegexNode } from './parse-regex.js';

/** The state of one search. */
export interface Search {
  readonly text: string;
  /** The start and end of each group, or -1. */
  readonly bounds: number[];
  /** Where the previous match ended, for \G. */
  readonly previousEnd: number;
}

/**
 * Tries the rest of a pattern at a position. The search backtracks, as Java's does, so that look-around and back
 * references work; each step is counted, so that a catastrophic pattern ends at the evaluation's limit.
 */
export type Step = (search: Search, at: number) => boolean;

type Of<Kind> = Extract<RegexNode, { kind: Kind }>;

const WORD = /[\p{L}\p{Nd}_]/u;

const isBoundary: Step = ({ text }, at) => WORD.test(text.charAt(at - 1)) !== WORD.test(text.charAt(at));
const splitsLineEnd: Step = ({ text }, at) => text[at - 1] === '\r' && text[at] === '\n';
const isBeforeLineEnd: Step = (search, at) => isLineEnd(search.text.charCodeAt(at)) && !splitsLineEnd(search, at);

const ANCHORS: Readonly<Record<string, Step>> = {
  A: (_search, at) => at === 0,
  z: ({ text }, at) => at === text.length,
  G: ({ previousEnd }, at) => at === previousEnd,
  b: isBoundary,
  B: (search, at) => !isBoundary(search, at),
  $: (search, at) => at === search.text.length || isBeforeLineEnd(search, at),
  Z: (search, at) => {
    const left = search.text.length - at;
    return left === 0 || (left === 1 && isBeforeLineEnd(search, at)) || (left === 2 && splitsLineEnd(search, at + 1));
  },
  '^': (search, at) =>
    at < search.text.length && (at === 0 || (isLineEnd(search.text.charCodeAt(at - 1)) && !splitsLineEnd(search, at))),
};

export function compileRegex(node: RegexNode, next: Step): Step {
  switch (node.kind) {
    case 'character':
      return (search, at) => {
        const end = advance(node.test, search.text, at);
        return end >= 0 && next(search, end);
      };
    case 'sequence':
      return node.parts.reduceRight((rest, part) => compileRegex(part, rest), next);
    case 'choice': {
      const options = node.parts.map((part) => compileRegex(part, next));
      return (search, at) => {
        spend(options.length);
        return options.some((option) => option(search, at));
      };
    }
    case 'anchor':
      return (search, at) => {
        spend(1);
        return ANCHORS[node.name]?.(search, at) === true && next(search, at);
      };
    case 'group':
      return group(node, next);
    case 'atomic':
      return atomic(node.body, next);
    case 'look':
      return look(node, next);
    case 'backReference':
      return backReference(node.number, next);
    case 'repeat':
      return node.body.kind === 'character' ? repeatCharacter(node, node.body.test, next) : repeat(node, next);
  }
}

/** The position after one character that passes the test, or -1. */
function advance(test: CharacterTest, text: string, at: number): number {
  spend(1);
  const code = text.codePointAt(at);
  if (code === undefined || !test(code)) return -1;
  return at + (code > 0xffff ? 2 : 1);
}

function group({ number, body }: Of<'group'>, next: Step): Step {
  let start = -1;
  const inner = compileRegex(body, (search, at) => {
    const outer = search.bounds.splice(2 * number, 2, start, at);
    if (next(search, at)) return true;
    search.bounds.splice(2 * number, 2, ...outer);
    return false;
  });
  return (search, at) => {
    spend(4);
    const outerStart = start;
    start = at;
    const isMatch = inner(search, at);
    start = outerStart;
    return isMatch;
  };
}

function atomic(body: RegexNode, next: Step): Step {
  let end = 0;
  const inner = compileRegex(body, (_search, at) => (end = at) >= 0);
  return (search, at) => {
    spend(1);
    return inner(search, at) && next(search, end);
  };
}

function look({ isBehind, isNegative, body }: Of<'look'>, next: Step): Step {
  let target = 0;
  const inner = compileRegex(body, (_search, at) => !isBehind || at === target);
  const reach = isBehind ? longest(body) : 0;
  return (search, at) => {
    target = at;
    let isFound = false;
    for (let start = at; !isFound && start >= Math.max(0, at - reach); start--) {
      spend(1);
      isFound = inner(search, start);
    }
    return isFound !== isNegative && next(search, at);
  };
}

function longest(node: RegexNode): number {
  if (node.kind === 'character') return 2;
  if (node.kind === 'sequence' || node.kind === 'choice')
    return node.parts.reduce((sum, part) => sum + longest(part), 0);
  if (node.kind === 'repeat') return longest(node.body) * node.most || 0;
  if (node.kind === 'group' || node.kind === 'atomic') return longest(node.body);
  return node.kind === 'backReference' ? Infinity : 0;
}

function backReference(number: number, next: Step): Step {
  return (search, at) => {
    const [start = -1, end = -1] = search.bounds.slice(2 * number, 2 * number + 2);
    spend(1 + end - start);
    return start >= 0 && search.text.startsWith(search.text.slice(start, end), at) && next(search, at + end - start);
  };
}

/** A loop instead of recursion, so that `.*` can span a text of any length. */
function repeatCharacter({ least, most, isLazy }: Of<'repeat'>, test: CharacterTest, next: Step): Step {
  return (search, start) => {
    const { text } = search;
    let at = start;
    let count = 0;
    for (; count < most; count++) {
      if (isLazy && count >= least && next(search, at)) return true;
      const end = advance(test, text, at);
      if (end < 0) break;
      at = end;
    }
    if (isLazy) return count === most && next(search, at);
    for (; count >= least; count--) {
      spend(1);
      if (next(search, at)) return true;
      at -= (text.codePointAt(at - 2) ?? 0) > 0xffff ? 2 : 1;
    }
    return false;
  };
}

function repeat({ least, most, isLazy, body }: Of<'repeat'>, next: Step): Step {
  let round = { count: 0, start: -1 };
  const once = (search: Search, at: number, count: number): boolean => {
    const outer = round;
    round = { count: count + 1, start: at };
    const isMatch = count < most && inner(search, at);
    round = outer;
    return isMatch;
  };
  const attempt = (search: Search, at: number, count: number): boolean => {
    spend(2);
    if (count < least) return once(search, at, count);
    return isLazy ? next(search, at) || once(search, at, count) : once(search, at, count) || next(search, at);
  };
  // A round that consumed nothing would repeat for ever.
  const inner: Step = compileRegex(body, (search, at) =>
    at === round.start ? next(search, at) : attempt(search, at, round.count),
  );
  return (search, at) => attempt(search, at, 0);
}
