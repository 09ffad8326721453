import type { Element } from '@xmldom/xmldom';
import { probeImage } from '../../images/probe-image.js';
import type { GroupShape, Shape } from '../../print/drawing.js';
import { clipped, IDENTITY, multiply, rectangle, transformed, translation, type Area } from '../vector/paths.js';
import { childrenOf, linkOf } from './document.js';
import { parseShare } from './lengths.js';
import { boundsOf, flatten, OUTLINERS } from './outlines.js';
import { paintPath } from './paint.js';
import { areaOf, enter, type Scope } from './scope.js';
import { drawText } from './text.js';
import { fitViewBox, parseTransform, unitsOf, viewBoxOf } from './viewport.js';

type Painter = (element: Element, scope: Scope) => Shape[];

const CONTAINERS = new Map<string, Painter>([
  ['g', drawChildren],
  ['a', drawChildren],
  ['switch', drawFirstAlternative],
  ['use', drawUse],
  ['svg', (element, scope) => drawViewport(element, areaOf(element, scope, scope.viewport), scope)],
]);
const UNSUPPORTED_ELEMENTS = new Set(['foreignObject', 'flowRoot', 'script']);
const UNSUPPORTED_PROPERTIES = ['filter', 'mask', 'marker', 'marker-start', 'marker-mid', 'marker-end'];

export function drawChildren(element: Element, scope: Scope): Shape[] {
  scope.document.spend(element.childNodes.length);
  return childrenOf(element).flatMap((child) => drawElement(child, scope));
}

function drawElement(element: Element, outer: Scope): Shape[] {
  const { document } = outer;
  const name = element.localName ?? '';
  if (UNSUPPORTED_ELEMENTS.has(name)) document.warnOf(`<${name}>`);
  // Everything else without a painter is a definition, a description or an editor's own note.
  const painter = CONTAINERS.get(name) ?? leafPainter(name);
  if (!painter || element.namespaceURI !== document.root.namespaceURI) return [];
  const own = document.styles.of(element);
  if (own.get('display') === 'none') return [];
  const scope = enter(element, outer);
  if (!CONTAINERS.has(name) && /hidden|collapse/.test(scope.inherited.get('visibility') ?? '')) return [];
  for (const property of UNSUPPORTED_PROPERTIES) {
    if ((own.get(property) ?? 'none') !== 'none') document.warnOf(`the effect '${property}'`);
  }

  const shapes = painter(element, scope);
  const transform = parseTransform(own.get('transform'));
  const opacity = parseShare(own.get('opacity')) ?? 1;
  const clip = clipOf(own.get('clip-path') ?? 'none', shapes, scope);
  if (shapes.length === 0 || (transform === IDENTITY && opacity === 1 && !clip)) return shapes;
  return [{ kind: 'group', shapes, transform, opacity: opacity < 1 ? opacity : undefined, ...clip }];
}

function leafPainter(name: string): Painter | undefined {
  if (name === 'text') return drawText;
  if (name === 'image') return drawImage;
  const outliner = OUTLINERS.get(name);
  if (!outliner) return undefined;
  return (element, scope) => {
    const path = outliner(element, scope);
    scope.document.spend(path.length);
    return path.length > 0 ? [paintPath(path, scope)] : [];
  };
}

/** Illustrator puts its private data first, behind an extension that only it has. */
function drawFirstAlternative(element: Element, scope: Scope): Shape[] {
  const chosen = childrenOf(element).find(
    (child) => !child.hasAttribute('requiredExtensions') && child.localName !== 'foreignObject',
  );
  return chosen ? drawElement(chosen, scope) : [];
}

function drawUse(element: Element, scope: Scope): Shape[] {
  const target = referenced(linkOf(element), scope);
  if (!target) return [];
  const area = areaOf(element, scope, areaOf(target, scope, scope.viewport));
  if (target.localName === 'symbol' || target.localName === 'svg') {
    return drawViewport(target, area, enter(target, scope));
  }
  return [transformed(translation(area.x, area.y), drawElement(target, scope))];
}

function drawViewport(element: Element, area: Area, scope: Scope): Shape[] {
  if (area.width <= 0 || area.height <= 0) return [];
  const viewport = viewBoxOf(element) ?? { ...area, x: 0, y: 0 };
  const content = transformed(fitViewBox(element, viewport, area), drawChildren(element, { ...scope, viewport }));
  const overflows = /visible|auto/.test(scope.document.styles.of(element).get('overflow') ?? '');
  return [overflows ? content : clipped(rectangle(area), [content])];
}

function drawImage(element: Element, scope: Scope): Shape[] {
  const { document } = scope;
  const link = linkOf(element)?.trim() ?? '';
  const prefix = /^data:[^,]{0,100};base64,/.exec(link)?.[0];
  document.spend(link.length / 32);
  const bytes = prefix && Buffer.from(link.slice(prefix.length), 'base64');
  const raster = bytes && probeImage(bytes, document.services.limits.imagePixels);
  if (!raster) {
    document.warnOf('an image that is not an embedded PNG, JPEG, GIF or BMP');
    return [];
  }
  const area = areaOf(element, scope, raster);
  const pixels = { x: 0, y: 0, width: raster.width, height: raster.height };
  const picture = transformed(fitViewBox(element, pixels, area), [{ kind: 'raster', ...pixels, raster }]);
  return [clipped(rectangle(area), [picture])];
}

function clipOf(
  reference: string,
  shapes: readonly Shape[],
  outer: Scope,
): Pick<GroupShape, 'clip' | 'clipRule'> | undefined {
  const element = reference === 'none' ? undefined : referenced(reference, outer);
  if (element?.localName !== 'clipPath') return undefined;
  const { styles } = outer.document;
  const isRelative = element.getAttribute('clipPathUnits') === 'objectBoundingBox';
  const units = isRelative ? unitsOf(boundsOf(flatten(shapes))) : IDENTITY;
  const outlines = drawChildren(element, enter(element, { ...outer, inherited: new Map() }));
  const clip = flatten(outlines, multiply(parseTransform(styles.of(element).get('transform')), units));
  if (clip.length === 0) {
    outer.document.warnOf('a clip that has no shape');
    return undefined;
  }
  const isEvenOdd = [element, ...childrenOf(element)].some((part) => styles.of(part).get('clip-rule') === 'evenodd');
  return { clip, clipRule: isEvenOdd ? 'evenodd' : 'nonzero' };
}

function referenced(reference: string | undefined, { document, trail }: Scope): Element | undefined {
  const target = reference ? document.find(reference) : undefined;
  if (!target || !trail.includes(target)) return target;
  document.warnOf('an element within itself');
  return undefined;
}
