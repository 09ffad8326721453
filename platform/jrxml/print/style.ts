/** Lower-case `#rrggbb`, or `#rrggbbaa` if it is not fully opaque. */
export type Color = string;

export type LineStyle = 'Solid' | 'Dashed' | 'Dotted' | 'Double';
export type TextAlignment = 'Left' | 'Center' | 'Right' | 'Justified';
export type VerticalTextAlignment = 'Top' | 'Middle' | 'Bottom' | 'Justified';
export type Rotation = 'None' | 'Left' | 'Right' | 'UpsideDown';
export type Markup = 'none' | 'styled' | 'html' | 'rtf';
export type LineSpacing = 'Single' | '1_1_2' | 'Double' | 'AtLeast' | 'Fixed' | 'Proportional';
export type ScaleImage = 'Clip' | 'FillFrame' | 'RetainShape' | 'RealHeight' | 'RealSize';

/** A pen of width 0 draws nothing. */
export interface Pen {
  readonly width: number;
  readonly style: LineStyle;
  readonly color: Color;
}

export interface Box {
  readonly topPen: Pen;
  readonly leftPen: Pen;
  readonly bottomPen: Pen;
  readonly rightPen: Pen;
  readonly topPadding: number;
  readonly leftPadding: number;
  readonly bottomPadding: number;
  readonly rightPadding: number;
}

export interface TabStop {
  readonly position: number;
  readonly alignment: 'Left' | 'Center' | 'Right';
}

export interface Paragraph {
  readonly lineSpacing: LineSpacing;
  readonly lineSpacingSize: number;
  readonly firstLineIndent: number;
  readonly leftIndent: number;
  readonly rightIndent: number;
  readonly spacingBefore: number;
  readonly spacingAfter: number;
  readonly tabStopWidth: number;
  readonly tabStops: readonly TabStop[];
}

/**
 * How an element looks once inheritance, conditions and defaults are applied. Layout and exporters cache their work
 * by the identity of this object, so the same look must be the same object from row to row.
 */
export interface Style {
  readonly isOpaque: boolean;
  readonly forecolor: Color;
  readonly backcolor: Color;
  readonly box: Box;
  /** The outline of a line, rectangle or ellipse. */
  readonly pen: Pen;
  readonly radius: number;
  readonly scaleImage: ScaleImage;
  readonly horizontalImageAlignment: 'Left' | 'Center' | 'Right';
  readonly verticalImageAlignment: 'Top' | 'Middle' | 'Bottom';
  readonly fontName: string;
  readonly fontSize: number;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  readonly isUnderline: boolean;
  readonly isStrikeThrough: boolean;
  readonly textAlignment: TextAlignment;
  readonly verticalTextAlignment: VerticalTextAlignment;
  readonly rotation: Rotation;
  readonly markup: Markup;
  readonly paragraph: Paragraph;
  readonly pattern: string | undefined;
  readonly isBlankWhenNull: boolean;
}

export const NO_PEN: Pen = { width: 0, style: 'Solid', color: '#000000' };

/** The look of a text with no attributes. Shapes differ in being opaque and having a pen of width 1. */
export const DEFAULT_STYLE: Style = {
  isOpaque: false,
  forecolor: '#000000',
  backcolor: '#ffffff',
  box: {
    topPen: NO_PEN,
    leftPen: NO_PEN,
    bottomPen: NO_PEN,
    rightPen: NO_PEN,
    topPadding: 0,
    leftPadding: 0,
    bottomPadding: 0,
    rightPadding: 0,
  },
  pen: NO_PEN,
  radius: 0,
  scaleImage: 'RetainShape',
  horizontalImageAlignment: 'Left',
  verticalImageAlignment: 'Top',
  fontName: 'SansSerif',
  fontSize: 10,
  isBold: false,
  isItalic: false,
  isUnderline: false,
  isStrikeThrough: false,
  textAlignment: 'Left',
  verticalTextAlignment: 'Top',
  rotation: 'None',
  markup: 'none',
  paragraph: {
    lineSpacing: 'Single',
    lineSpacingSize: 1,
    firstLineIndent: 0,
    leftIndent: 0,
    rightIndent: 0,
    spacingBefore: 0,
    spacingAfter: 0,
    tabStopWidth: 40,
    tabStops: [],
  },
  pattern: undefined,
  isBlankWhenNull: false,
};
