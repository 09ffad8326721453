import type { Element } from '@xmldom/xmldom';
import type { TextShape } from '../../print/drawing.js';
import { isElement } from './document.js';
import { plainPaintOf } from './paint.js';
import { enter, resolveLength, type Scope } from './scope.js';

const GENERIC_FAMILIES = new Map([
  ['sans-serif', 'SansSerif'],
  ['serif', 'Serif'],
  ['monospace', 'Monospaced'],
]);
const ANCHORS = new Map([
  ['middle', 0.5],
  ['end', 1],
]);
/** How far the baseline lies below the given y, in font sizes. */
const BASELINES = new Map([
  ['middle', 0.26],
  ['central', 0.35],
  ['hanging', 0.72],
  ['text-before-edge', 0.9],
]);
const NO_BREAK_SPACE = '\u00a0';
const POSITIONS = ['x', 'y', 'dx', 'dy'] as const;

/** Where one character goes, if its element says so. */
type Position = Partial<Record<(typeof POSITIONS)[number], number>>;

interface Character {
  readonly text: string;
  readonly scope: Scope;
  position?: Position;
}

/** Characters from one absolute position on, which are anchored together. */
interface Chunk {
  readonly start: number;
  readonly anchor: number;
  readonly shapes: TextShape[];
  end: number;
}

export function drawText(element: Element, scope: Scope): TextShape[] {
  const characters: Character[] = [];
  collect(element, scope, characters);
  if (characters.at(-1)?.text === ' ') characters.pop();

  const chunks: Chunk[] = [];
  let [x, y] = [0, 0];
  for (const { text, scope: own, position = {} } of joinAlike(characters)) {
    x = (position.x ?? x) + (position.dx ?? 0);
    y = (position.y ?? y) + (position.dy ?? 0);
    let chunk = chunks.at(-1);
    if (!chunk || position.x !== undefined) {
      chunk = { start: x, end: x, anchor: ANCHORS.get(own.inherited.get('text-anchor') ?? '') ?? 0, shapes: [] };
      chunks.push(chunk);
    }
    const color = plainPaintOf('fill', own) ?? plainPaintOf('stroke', own);
    const label = (content: string) => scope.document.services.typesetter.label(content, { ...fontOf(own), color });
    const { runs, width } = label(text);
    const drop = own.fontSize * (BASELINES.get(own.inherited.get('dominant-baseline') ?? '') ?? 0);
    if (color && own.fontSize > 0) chunk.shapes.push({ kind: 'text', x, y: y + drop, runs });
    // A label ends at its last letter, but the next span starts after the spaces.
    const trailing = text.length - text.trimEnd().length;
    chunk.end = x += width + (trailing > 0 ? trailing * label(NO_BREAK_SPACE).width : 0);
  }
  return chunks.flatMap(({ start, end, anchor, shapes }) =>
    shapes.map((shape) => ({ ...shape, x: shape.x - (end - start) * anchor })),
  );
}

function collect(element: Element, scope: Scope, characters: Character[]): void {
  const first = characters.length;
  const keepsSpaces = scope.inherited.get('xml:space') === 'preserve';
  for (const node of element.childNodes) {
    if (isElement(node)) {
      if (node.localName === 'textPath') scope.document.warnOf('<textPath>');
      const isShown = scope.document.styles.of(node).get('display') !== 'none';
      if (isShown && (node.localName === 'tspan' || node.localName === 'a'))
        collect(node, enter(node, scope), characters);
    } else if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE) {
      scope.document.spend(node.nodeValue?.length ?? 0);
      for (const text of (node.nodeValue ?? '').replace(/[\t\r\n]/g, ' ')) {
        const isSurplus = text === ' ' && !keepsSpaces && (characters.at(-1)?.text ?? ' ') === ' ';
        if (!isSurplus) characters.push({ text, scope });
      }
    }
  }
  // Each attribute lists positions for the characters in turn; those of inner elements win.
  for (const name of POSITIONS) {
    for (const [index, written] of (element.getAttribute(name)?.match(/[^\s,]+/g) ?? []).entries()) {
      const character = characters[first + index];
      if (character) character.position = { [name]: resolveLength(name, written, scope), ...character.position };
    }
  }
}

function joinAlike(characters: readonly Character[]): Character[] {
  const joined: Character[] = [];
  for (const character of characters) {
    const last = joined.at(-1);
    if (last?.scope !== character.scope || character.position) joined.push(character);
    else joined[joined.length - 1] = { ...last, text: last.text + character.text };
  }
  return joined;
}

function fontOf({ inherited, fontSize }: Scope) {
  const family = (inherited.get('font-family')?.split(',')[0] ?? 'sans-serif').replace(/["']/g, '').trim();
  const weight = inherited.get('font-weight') ?? '';
  const decoration = inherited.get('text-decoration') ?? '';
  // Illustrator writes PostScript names, which hold the weight and slant: `Arial-BoldItalicMT`.
  return {
    fontName: GENERIC_FAMILIES.get(family) ?? family,
    fontSize,
    isBold: weight.startsWith('bold') || Number(weight) >= 600 || /-(Semi)?bold/i.test(family),
    isItalic: /italic|oblique/i.test(`${inherited.get('font-style')} ${family}`),
    isUnderline: decoration.includes('underline'),
    isStrikeThrough: decoration.includes('line-through'),
  };
}
