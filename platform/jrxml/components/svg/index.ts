import type { Drawing } from '../../print/drawing.js';
import { transformed } from '../vector/paths.js';
import { parseSvg, type SvgServices } from './document.js';
import { drawChildren } from './draw.js';
import { rootScope } from './scope.js';
import { fitViewBox, rootSize, viewBoxOf } from './viewport.js';

/** An SVG file as a drawing, at one point to the pixel; undefined if the bytes are not SVG at all. */
export function readSvg(bytes: Uint8Array, services: SvgServices): Drawing | undefined {
  const document = parseSvg(bytes, services);
  if (!document) return undefined;
  const { root } = document;
  const size = rootSize(root);
  const viewBox = viewBoxOf(root) ?? size;
  const shapes = drawChildren(root, rootScope(document, viewBox));
  const fitted = transformed(fitViewBox(root, viewBox, size), shapes);
  return { kind: 'drawing', width: size.width, height: size.height, shapes: [fitted] };
}
