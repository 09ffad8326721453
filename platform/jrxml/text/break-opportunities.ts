/**
 * Where Java lets a line break. That is not Unicode's line breaking algorithm: there is no break after a slash, and
 * there is one after a comma or full stop even with no space. Heights match JasperReports' only with these rules.
 */

/** A character has the first kind that matches it, or else is a letter. */
const KINDS = {
  glue: /[\u00a0\u0f0c\u2007\u2011\u202f\ufeff]/u,
  dash: /[\p{Pd}\u00ad]/u,
  ignored: /[\p{Cf}\p{Mn}\p{Me}]/u,
  hardBreak: /[\f\r\n\t\u2028\u2029]/u,
  space: /[\p{Zs}\p{Cc}]/u,
  quote: /"/u,
  joiner: /[$']/u,
  openParenthesis: /\(/u,
  closeParenthesis: /\)/u,
  separator: /[.,]/u,
  closing: /[\p{Pe}\p{Pf}!%:;?¢°٪‰-‴℃℅℉、。々ぁぃぅぇぉっゃゅょゎ゛-ゞァィゥェォッャュョヮヵヶー-ヾ！％，．：；？]/u,
  opening: /[\p{Sc}\p{Ps}\p{Pi}]/u,
  digit: /[\p{Nd}\p{No}]/u,
  ideograph: /[\u3041-\u3094\u30a1-\u30fa\u3400-\u9fff\uac00-\ud7a3\uf900-\ufa6a।॥]/u,
  letter: /[^]/u,
};
type Kind = keyof typeof KINDS;

const OPENING: Kind[] = ['opening', 'openParenthesis', 'quote', 'joiner'];
const CLOSING: Kind[] = ['closing', 'closeParenthesis', 'quote', 'separator'];

const STATES = [
  ...['start', 'letters', 'ideograph', 'sign', 'digits', 'separator', 'dashes', 'closed'],
  ...['spaces', 'glue', 'parenthesis', 'emptyParentheses', 'ended'],
] as const;
type State = (typeof STATES)[number];

const AFTER_CORE: State[] = ['start', 'letters', 'ideograph', 'digits'];
const AFTER_WORD: State[] = [...AFTER_CORE, 'dashes', 'closed'];
/** A piece of text cannot end in these. */
const UNFINISHED: State[] = ['sign', 'separator', 'parenthesis'];

/** The longest stretch that these steps can take from `start` is unbreakable. Several may apply at once. */
const STEPS: readonly (readonly [from: State[], on: Kind[], to: State[]])[] = [
  [['start'], OPENING, ['start']],
  [['start', 'letters'], ['letter', 'digit'], ['letters']],
  [['start'], ['ideograph'], ['ideograph']],
  [['start', 'sign'], [...OPENING, 'dash'], ['sign']],
  [['start', 'sign', 'digits', 'separator'], ['digit'], ['digits']],
  [['digits'], ['separator'], ['separator']],
  [[...AFTER_CORE, 'dashes'], ['dash'], ['dashes']],
  [[...AFTER_CORE, 'closed'], CLOSING, ['closed']],
  [AFTER_WORD, ['joiner'], ['start']],
  [[...AFTER_WORD, 'spaces'], ['space'], ['spaces']],
  [[...AFTER_WORD, 'spaces'], ['glue'], ['glue', 'start']],
  [['glue'], ['space'], ['start']],
  [[...AFTER_WORD, 'spaces'], ['openParenthesis'], ['parenthesis']],
  [['parenthesis'], ['closeParenthesis'], ['emptyParentheses']],
  [['emptyParentheses'], CLOSING, ['emptyParentheses']],
  [[...AFTER_WORD, 'spaces', 'emptyParentheses'], ['hardBreak'], ['ended']],
];

const KIND_NAMES = Object.keys(KINDS) as Kind[];
const IGNORED = KIND_NAMES.indexOf('ignored');
const bitsOf = (states: readonly State[]) => states.reduce((bits, state) => bits | (1 << STATES.indexOf(state)), 0);
const START = bitsOf(['start']);
const FINISHED = ~bitsOf(UNFINISHED);

// Both tables fill as text needs them, and hold their value plus one so that 0 means unknown.
const kinds = new Uint8Array(0x10000);
const steps = new Uint16Array(KIND_NAMES.length << STATES.length);

function kindOf(code: number): number {
  return (kinds[code] ||= KIND_NAMES.findIndex((kind) => KINDS[kind].test(String.fromCharCode(code))) + 1) - 1;
}

function step(states: number, kind: number): number {
  return (steps[(kind << STATES.length) | states] ||= statesAfter(states, KIND_NAMES[kind]!) + 1) - 1;
}

function statesAfter(states: number, kind: Kind): number {
  return bitsOf(STEPS.flatMap(([from, on, to]) => (states & bitsOf(from) && on.includes(kind) ? to : [])));
}

/** The first break after `start`, which is itself a break. It looks no further than `end`. */
export function nextBreak(text: string, start: number, end: number): number {
  let found = start + 1;
  for (let index = start, states = START; index < end; index++) {
    const kind = kindOf(text.charCodeAt(index));
    if (kind !== IGNORED) states = step(states, kind);
    if (states === 0) break;
    if (states & FINISHED) found = index + 1;
  }
  return found;
}

/** Scripts that are written without spaces, whose words only a dictionary can tell apart. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;
/** Enough to see where a number or a dictionary word that crosses the limit ends. */
const LOOK_AHEAD = 32;
let wordSegmenter: Intl.Segmenter | undefined;

/** The last break after `start` and not after `limit`, or `start` if there is none. */
export function lastBreak(text: string, start: number, limit: number, end: number): number {
  const horizon = Math.min(end, limit + LOOK_AHEAD);
  let found = start;
  while (found < limit) {
    const next = nextBreak(text, found, horizon);
    if (next > limit) break;
    found = next;
  }
  if (text.charCodeAt(limit) < 0xe00 && text.charCodeAt(found) < 0xe00) return found;
  const rest = text.slice(found, horizon);
  if (!UNSPACED.test(rest)) return found;
  wordSegmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
  const words = [...wordSegmenter.segment(rest)];
  const word = words.findLast(({ index, segment }) => found + index <= limit && UNSPACED.test(segment));
  return found + (word?.index ?? 0);
}

/** Whether a break before this index would part a letter from its accent, or the halves of a surrogate pair. */
export function isInsideCharacter(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code >= 0x300 && ((code >= 0xdc00 && code < 0xe000) || kindOf(code) === IGNORED);
}
