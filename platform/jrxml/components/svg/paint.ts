import type { Element } from '@xmldom/xmldom';
import { rgb } from 'd3-color';
import type { Gradient, GradientStop, PathSegment, PathShape, Stroke } from '../../print/drawing.js';
import type { Color } from '../../print/style.js';
import { faded } from '../vector/colors.js';
import { multiply } from '../vector/paths.js';
import { childrenOf, linkOf } from './document.js';
import { numbersIn, parseShare } from './lengths.js';
import { boundsOf } from './outlines.js';
import { resolveLength, type Scope } from './scope.js';
import { parseTransform, unitsOf } from './viewport.js';

const GRADIENTS = new Set<string | null>(['linearGradient', 'radialGradient']);
const MAX_GRADIENT_CHAIN = 16;
const CAPS = ['round', 'square'] as const;
const JOINS = ['round', 'bevel'] as const;

export function paintPath(path: readonly PathSegment[], scope: Scope): PathShape {
  return {
    kind: 'path',
    path,
    fill: paintOf('fill', path, scope),
    fillRule: scope.inherited.get('fill-rule') === 'evenodd' ? 'evenodd' : 'nonzero',
    stroke: strokeOf(scope),
  };
}

/** For what cannot take a gradient: text and strokes get its middle colour. */
export function plainPaintOf(property: 'fill' | 'stroke', scope: Scope): Color | undefined {
  const paint = paintOf(property, [], scope);
  if (typeof paint !== 'object') return paint;
  scope.document.services.warn('the SVG has a gradient on a stroke or a text, which is drawn in one colour');
  return paint.stops[paint.stops.length >> 1]?.color;
}

function strokeOf(scope: Scope): Stroke | undefined {
  const { inherited } = scope;
  const color = plainPaintOf('stroke', scope);
  const width = resolveLength('stroke-width', inherited.get('stroke-width'), scope) ?? 1;
  if (!color || width <= 0) return undefined;
  const dash = numbersIn(inherited.get('stroke-dasharray'));
  scope.document.spend(dash.length);
  return {
    color,
    width,
    cap: CAPS.find((cap) => cap === inherited.get('stroke-linecap')),
    join: JOINS.find((join) => join === inherited.get('stroke-linejoin')),
    miterLimit: Math.max(1, numbersIn(inherited.get('stroke-miterlimit'))[0] ?? 4),
    dash: dash.some((length) => length > 0) && dash.every((length) => length >= 0) ? dash : undefined,
    dashOffset: resolveLength('stroke-dashoffset', inherited.get('stroke-dashoffset'), scope),
  };
}

function paintOf(property: 'fill' | 'stroke', path: readonly PathSegment[], scope: Scope): PathShape['fill'] {
  const paint = scope.inherited.get(property) ?? (property === 'fill' ? 'black' : 'none');
  const opacity = parseShare(scope.inherited.get(`${property}-opacity`)) ?? 1;
  if (!paint.startsWith('url(')) return parseColor(paint, opacity, scope);
  const server = scope.document.find(paint);
  if (server && GRADIENTS.has(server.localName)) return gradientOf(server, path, opacity, scope);
  if (server) scope.document.warnOf(`<${server.localName}> as a paint`);
  return parseColor(paint.slice(paint.indexOf(')') + 1).trim() || 'none', opacity, scope);
}

function parseColor(written: string, opacity: number, scope: Scope): Color | undefined {
  const text = written.toLowerCase() === 'currentcolor' ? (scope.inherited.get('color') ?? 'black') : written;
  if (/^(none|transparent)$/i.test(text)) return undefined;
  // Print designers follow the screen colour with one for a printer's profile.
  const color = rgb(text.split('icc-color')[0] ?? '');
  if (color.opacity === 0) return undefined;
  if (!Number.isNaN(color.r)) return faded(color.formatHex(), color.opacity * opacity);
  scope.document.warnOf(`the unknown colour '${text.slice(0, 40)}'`);
  return undefined;
}

function gradientOf(element: Element, path: readonly PathSegment[], opacity: number, scope: Scope) {
  const chain = chainOf(element, scope);
  const attribute = (name: string) => chain.find((link) => link.hasAttribute(name))?.getAttribute(name) ?? undefined;
  const stops = chain.map((link) => stopsOf(link, opacity, scope)).find((own) => own.length > 0) ?? [];
  if (stops.length < 2) return stops[0]?.color;
  if ((attribute('spreadMethod') ?? 'pad') !== 'pad') scope.document.warnOf('the repetition of a gradient');

  const isRelative = attribute('gradientUnits') !== 'userSpaceOnUse';
  const units = isRelative ? { ...scope, viewport: { x: 0, y: 0, width: 1, height: 1 } } : scope;
  const length = (name: string, fallback?: string) => resolveLength(name, attribute(name) ?? fallback, units) ?? 0;
  const own = parseTransform(attribute('gradientTransform'));
  const transform = isRelative ? multiply(unitsOf(boundsOf(path)), own) : own;
  const geometry =
    element.localName === 'linearGradient'
      ? ({ kind: 'linear', x1: length('x1'), y1: length('y1'), x2: length('x2', '100%'), y2: length('y2') } as const)
      : ({
          kind: 'radial',
          x: length('cx', '50%'),
          y: length('cy', '50%'),
          radius: length('r', '50%'),
          focusX: length('fx', attribute('cx') ?? '50%'),
          focusY: length('fy', attribute('cy') ?? '50%'),
        } as const);
  return { ...geometry, stops, transform } satisfies Gradient;
}

/** A gradient takes what it lacks from the one that it links to: Inkscape keeps the stops apart this way. */
function chainOf(element: Element, scope: Scope): Element[] {
  const chain: Element[] = [];
  for (let link: Element | undefined = element; link && chain.length < MAX_GRADIENT_CHAIN;) {
    chain.push(link);
    const reference = linkOf(link);
    link = reference ? scope.document.find(reference) : undefined;
  }
  return chain;
}

function stopsOf(gradient: Element, opacity: number, scope: Scope): GradientStop[] {
  scope.document.spend(gradient.childNodes.length);
  let offset = 0;
  return childrenOf(gradient)
    .filter((child) => child.localName === 'stop')
    .map((stop) => {
      const own = scope.document.styles.of(stop);
      offset = Math.max(offset, parseShare(own.get('offset')) ?? 0);
      const share = opacity * (parseShare(own.get('stop-opacity')) ?? 1);
      return { offset, color: parseColor(own.get('stop-color') ?? 'black', share, scope) ?? '#00000000' };
    });
}
