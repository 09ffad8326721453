import type { Drawing, Gradient, GroupShape, PathShape, RasterShape, Shape, Stroke } from '../../print/drawing.js';
import type { TextRun } from '../../print/text-block.js';
import { outlineRun } from './outline-run.js';
import { dataUriOf, fileOfRaster } from './picture-file.js';
import { paint, pathData, svgMatrix, svgNumber } from './svg-syntax.js';

type RunWriter = (run: TextRun, left: number, top: number) => string;

/** An SVG file that needs no fonts and no other file. It stretches to whatever size it is shown at. */
export function svgOf(drawing: Drawing, { width, height }: { width: number; height: number } = drawing): string {
  return (
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" version="1.1" ' +
    `width="${svgNumber(width)}" height="${svgNumber(height)}" ${viewOf(drawing)}>` +
    `${new SvgShapes('d', outlineRun).write(drawing.shapes)}</svg>`
  );
}

export const viewOf = ({ width, height }: Drawing) =>
  `viewBox="0 0 ${svgNumber(width)} ${svgNumber(height)}" preserveAspectRatio="none"`;

/** The words in a drawing, such as a chart's labels, for those who cannot see it. */
export function wordsOf(shapes: readonly Shape[]): string[] {
  return shapes.flatMap((shape) => {
    if (shape.kind === 'group') return wordsOf(shape.shapes);
    return shape.kind === 'text' ? shape.runs.map(({ text }) => text).join('') : [];
  });
}

/** Writes the elements inside an `<svg>`. The prefix keeps apart the ids of the drawings in one document. */
export class SvgShapes {
  private ids = 0;

  constructor(
    private readonly idPrefix: string,
    private readonly writeRun: RunWriter,
  ) {}

  write(shapes: readonly Shape[]): string {
    return shapes.map((shape) => this.shape(shape)).join('');
  }

  private shape(shape: Shape): string {
    switch (shape.kind) {
      case 'path':
        return this.path(shape);
      case 'group':
        return this.group(shape);
      case 'raster':
        return image(shape);
      case 'text':
        return shape.runs.map((run) => this.writeRun(run, shape.x, shape.y)).join('');
    }
  }

  private path({ path, fill, fillRule, stroke }: PathShape): string {
    const rest = (fillRule === 'evenodd' ? ' fill-rule="evenodd"' : '') + (stroke ? strokeAttributes(stroke) : '');
    const element = (filling: string) => `<path d="${pathData(path)}"${filling}${rest}/>`;
    if (typeof fill !== 'object') return element(fill ? paint('fill', fill) : ' fill="none"');
    const id = this.nextId();
    return `<defs>${gradient(fill, id)}</defs>${element(` fill="url(#${id})"`)}`;
  }

  private group({ shapes, transform, clip, clipRule = 'nonzero', opacity = 1 }: GroupShape): string {
    let content = this.write(shapes);
    if (clip) {
      const id = this.nextId();
      const outline = `<clipPath id="${id}"><path d="${pathData(clip)}" clip-rule="${clipRule}"/></clipPath>`;
      content = `<defs>${outline}</defs><g clip-path="url(#${id})">${content}</g>`;
    }
    const moved = transform ? ` transform="${svgMatrix(transform)}"` : '';
    return `<g${moved}${opacity < 1 ? ` opacity="${svgNumber(opacity)}"` : ''}>${content}</g>`;
  }

  private nextId(): string {
    return `${this.idPrefix}-${++this.ids}`;
  }
}

const numbers = (attributes: Readonly<Record<string, number>>) =>
  Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${svgNumber(value)}"`)
    .join('');

const image = ({ x, y, width, height, raster }: RasterShape) =>
  `<image${numbers({ x, y, width, height })} preserveAspectRatio="none" xlink:href="${dataUriOf(fileOfRaster(raster))}"/>`;

function strokeAttributes({ color, width, cap, join, miterLimit = 10, dash = [], dashOffset = 0 }: Stroke): string {
  const dashes = ` stroke-dasharray="${dash.map(svgNumber).join(' ')}" stroke-dashoffset="${svgNumber(dashOffset)}"`;
  return (
    paint('stroke', color) +
    numbers({ 'stroke-width': width, 'stroke-miterlimit': Math.max(1, miterLimit) }) +
    (cap ? ` stroke-linecap="${cap}"` : '') +
    (join ? ` stroke-linejoin="${join}"` : '') +
    (dash.length > 0 ? dashes : '')
  );
}

function gradient(fill: Gradient, id: string): string {
  const points =
    fill.kind === 'linear'
      ? numbers({ x1: fill.x1, y1: fill.y1, x2: fill.x2, y2: fill.y2 })
      : numbers({ cx: fill.x, cy: fill.y, r: fill.radius, fx: fill.focusX, fy: fill.focusY });
  const moved = fill.transform ? ` gradientTransform="${svgMatrix(fill.transform)}"` : '';
  const stops = fill.stops.map(({ offset, color }) => `<stop${numbers({ offset })}${paint('stop-color', color)}/>`);
  const tag = `${fill.kind}Gradient`;
  return `<${tag} id="${id}" gradientUnits="userSpaceOnUse"${points}${moved}>${stops.join('')}</${tag}>`;
}
