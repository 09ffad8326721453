import type { Raster } from './raster.js';
import type { Color } from './style.js';
import type { TextRun } from './text-block.js';

/** A chart, barcode or SVG as vectors, in points from its top left corner, y downwards. It is clipped to its size. */
export interface Drawing {
  readonly kind: 'drawing';
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export type Shape = PathShape | TextShape | RasterShape | GroupShape;

/** `[a, b, c, d, e, f]` as in SVG: x' = ax + cy + e, y' = bx + dy + f. */
export type Matrix = readonly [number, number, number, number, number, number];

/** Absolute SVG path commands, and `R` for a whole rectangle. */
export type PathSegment =
  | readonly ['M' | 'L', x: number, y: number]
  | readonly ['C', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ['R', x: number, y: number, width: number, height: number]
  | readonly ['Z'];

export type FillRule = 'nonzero' | 'evenodd';

export interface GradientStop {
  readonly offset: number;
  readonly color: Color;
}

/** Its points are in the coordinates of the shape that it fills, after `transform`. The end colours extend outwards. */
export type Gradient = { readonly stops: readonly GradientStop[]; readonly transform?: Matrix } & (
  | { readonly kind: 'linear'; readonly x1: number; readonly y1: number; readonly x2: number; readonly y2: number }
  | {
      readonly kind: 'radial';
      readonly x: number;
      readonly y: number;
      readonly radius: number;
      readonly focusX: number;
      readonly focusY: number;
    }
);

export interface Stroke {
  readonly color: Color;
  readonly width: number;
  readonly cap?: 'butt' | 'round' | 'square';
  readonly join?: 'miter' | 'round' | 'bevel';
  readonly miterLimit?: number;
  readonly dash?: readonly number[];
  readonly dashOffset?: number;
}

export interface PathShape {
  readonly kind: 'path';
  readonly path: readonly PathSegment[];
  readonly fill?: Color | Gradient;
  readonly fillRule?: FillRule;
  readonly stroke?: Stroke;
}

/** One line from `Typesetter.label`, with the left end of its baseline at x, y. Rotate it with a group. */
export interface TextShape {
  readonly kind: 'text';
  readonly x: number;
  readonly y: number;
  readonly runs: readonly TextRun[];
}

export interface RasterShape {
  readonly kind: 'raster';
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly raster: Raster;
}

/** The clip is in the children's coordinates, that is, inside the transform. */
export interface GroupShape {
  readonly kind: 'group';
  readonly shapes: readonly Shape[];
  readonly transform?: Matrix;
  readonly clip?: readonly PathSegment[];
  readonly clipRule?: FillRule;
  readonly opacity?: number;
}
