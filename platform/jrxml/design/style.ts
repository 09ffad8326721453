import type { Expression, Source } from './source.js';

/** `#rrggbb`, or `#rrggbbaa` when not opaque; always lower case. */
export type Color = string;

export const MODES = ['Opaque', 'Transparent'] as const;
export const LINE_STYLES = ['Solid', 'Dashed', 'Dotted', 'Double'] as const;
export const IMAGE_SCALES = ['Clip', 'FillFrame', 'RetainShape', 'RealHeight', 'RealSize'] as const;
export const HORIZONTAL_ALIGNMENTS = ['Left', 'Center', 'Right', 'Justified'] as const;
export const VERTICAL_ALIGNMENTS = ['Top', 'Middle', 'Bottom', 'Justified'] as const;
export const ROTATIONS = ['None', 'Left', 'Right', 'UpsideDown'] as const;
export const LINE_SPACINGS = ['Single', '1_1_2', 'Double', 'AtLeast', 'Fixed', 'Proportional'] as const;
export const MARKUPS = ['none', 'styled', 'html', 'rtf'] as const;
export const SIDES = ['top', 'left', 'bottom', 'right'] as const;

export type Side = (typeof SIDES)[number];
export type LineStyle = (typeof LINE_STYLES)[number];

export interface TabStop {
  readonly position: number;
  readonly alignment: 'Left' | 'Center' | 'Right';
}

/** A box's all-round pen and padding are already folded into its four sides. */
type BoxAttributes = { [S in Side as `${S}Padding` | `${S}LineWidth`]?: number } & {
  [S in Side as `${S}LineStyle`]?: LineStyle;
} & { [S in Side as `${S}LineColor`]?: Color };

/**
 * What a style, element or cell states about its own look. It is flat and holds only the keys that were written, so
 * inheritance is `{ ...parent, ...child }`.
 */
export interface StyleAttributes extends BoxAttributes {
  mode?: (typeof MODES)[number];
  forecolor?: Color;
  backcolor?: Color;

  /** The pen of a line, rectangle or ellipse. */
  lineWidth?: number;
  lineStyle?: LineStyle;
  lineColor?: Color;
  radius?: number;

  scaleImage?: (typeof IMAGE_SCALES)[number];
  horizontalImageAlign?: 'Left' | 'Center' | 'Right';
  verticalImageAlign?: 'Top' | 'Middle' | 'Bottom';

  horizontalTextAlign?: (typeof HORIZONTAL_ALIGNMENTS)[number];
  verticalTextAlign?: (typeof VERTICAL_ALIGNMENTS)[number];
  rotation?: (typeof ROTATIONS)[number];
  markup?: (typeof MARKUPS)[number];
  pattern?: string;
  blankWhenNull?: boolean;

  fontName?: string;
  fontSize?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikeThrough?: boolean;
  pdfFontName?: string;

  lineSpacing?: (typeof LINE_SPACINGS)[number];
  lineSpacingSize?: number;
  firstLineIndent?: number;
  leftIndent?: number;
  rightIndent?: number;
  spacingBefore?: number;
  spacingAfter?: number;
  tabStopWidth?: number;
  tabStops?: readonly TabStop[];
}

/** An element or cell: it may name a style, and its own attributes win over that style's. */
export interface Styled extends Source {
  readonly styleName?: string;
  readonly ownStyle: Readonly<StyleAttributes>;
}

export interface StyleLayer extends Source {
  readonly attributes: Readonly<StyleAttributes>;
  /** Those of the box's attributes that were written for a single side. */
  readonly sides: Readonly<BoxAttributes>;
}

export interface ConditionalStyle extends StyleLayer {
  readonly condition?: Expression;
}

export interface Style extends StyleLayer {
  readonly name: string;
  readonly isDefault: boolean;
  readonly parentName?: string;
  readonly conditionalStyles: readonly ConditionalStyle[];
}

/** A `.jrtx` file. */
export interface StyleTemplate {
  /** The names of further style templates. */
  readonly includes: readonly (Source & { readonly location: string })[];
  readonly styles: readonly Style[];
}
