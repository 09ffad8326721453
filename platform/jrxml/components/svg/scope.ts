import type { Element } from '@xmldom/xmldom';
import type { Area } from '../vector/paths.js';
import type { SvgDocument } from './document.js';
import { DEFAULT_FONT_SIZE, parseLength } from './lengths.js';
import type { Declarations } from './style-sheet.js';

const INHERITED =
  /^(color|clip-rule|fill(-.*)?|stroke(-.*)?|font-(family|weight|style)|text-(anchor|decoration)|dominant-baseline|visibility|xml:space)$/;
/** An element takes about as long to draw as this many path segments. */
const ELEMENT_STEPS = 20;
const HORIZONTAL = /^(width|[cdfr]?x\d?)$/;
const VERTICAL = /^(height|[cdfr]?y\d?)$/;

/** What an element gets from those around it. */
export interface Scope {
  readonly document: SvgDocument;
  readonly viewport: Area;
  readonly inherited: Declarations;
  readonly fontSize: number;
  /** The elements being drawn, outermost first, through every `use`. */
  readonly trail: readonly Element[];
}

export function rootScope(document: SvgDocument, viewport: Area): Scope {
  return enter(document.root, { document, viewport, inherited: new Map(), fontSize: DEFAULT_FONT_SIZE, trail: [] });
}

export function enter(element: Element, outer: Scope): Scope {
  const { document } = outer;
  document.spend(ELEMENT_STEPS);
  document.checkDepth(outer.trail.length + 1);
  const own = document.styles.of(element);
  const changes = [...own].filter(([property]) => INHERITED.test(property));
  return {
    document,
    viewport: outer.viewport,
    inherited: changes.length > 0 ? new Map([...outer.inherited, ...changes]) : outer.inherited,
    fontSize: parseLength(own.get('font-size'), outer.fontSize, outer.fontSize) ?? outer.fontSize,
    trail: [...outer.trail, element],
  };
}

/** The attribute's name decides which side of the viewport a percentage is taken of. */
export function resolveLength(name: string, text: string | null | undefined, scope: Scope): number | undefined {
  const { width, height } = scope.viewport;
  const whole = HORIZONTAL.test(name) ? width : VERTICAL.test(name) ? height : Math.hypot(width, height) / Math.SQRT2;
  return parseLength(text, whole, scope.fontSize);
}

export function lengthOf(element: Element, name: string, scope: Scope): number | undefined {
  return resolveLength(name, element.getAttribute(name), scope);
}

export function areaOf(element: Element, scope: Scope, size: Pick<Area, 'width' | 'height'>): Area {
  return {
    x: lengthOf(element, 'x', scope) ?? 0,
    y: lengthOf(element, 'y', scope) ?? 0,
    width: lengthOf(element, 'width', scope) ?? size.width,
    height: lengthOf(element, 'height', scope) ?? size.height,
  };
}
