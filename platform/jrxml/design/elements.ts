import type { XmlNode } from '../read/xml-node.js';
import type { Crosstab } from './crosstab.js';
import type { RunArguments } from './dataset.js';
import type { Expression, HasProperties, NamedExpression, Source } from './source.js';
import type { Styled } from './style.js';
import type { List, Table } from './table.js';

export const POSITION_TYPES = ['FixRelativeToTop', 'Float', 'FixRelativeToBottom'] as const;
/** The two `RelativeTo` types are older, and differ from their successors when an element has moved. */
export const STRETCH_TYPES = [
  'NoStretch',
  'RelativeToTallestObject',
  'RelativeToBandHeight',
  'ElementGroupBottom',
  'ElementGroupHeight',
  'ContainerBottom',
  'ContainerHeight',
] as const;
export const EVALUATION_TIMES = ['Now', 'Report', 'Page', 'Column', 'Group', 'Band', 'Auto', 'Master'] as const;
export const TEXT_ADJUSTMENTS = ['CutText', 'StretchHeight', 'ScaleFont'] as const;

export type EvaluationTime = (typeof EVALUATION_TIMES)[number];

export interface ElementBase extends Styled, HasProperties {
  readonly key?: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly positionType: (typeof POSITION_TYPES)[number];
  readonly stretchType: (typeof STRETCH_TYPES)[number];
  readonly printRepeatedValues: boolean;
  readonly removeLineWhenBlank: boolean;
  readonly printInFirstWholeBand: boolean;
  readonly printWhenDetailOverflows: boolean;
  readonly printWhenGroupChanges?: string;
  readonly printWhen?: Expression;
  /** Gives the name of a style, which wins over `styleName`. */
  readonly styleExpression?: Expression;
}

export interface Evaluated {
  readonly evaluationTime: EvaluationTime;
  readonly evaluationGroup?: string;
}

export interface Hyperlink {
  /** `Reference`, `LocalAnchor`, `LocalPage`, `RemoteAnchor`, `RemotePage`, `None`, or a custom type. */
  readonly type: string;
  /** `Self`, `Blank`, `Parent`, `Top`, or a frame's name. */
  readonly target: string;
  readonly when?: Expression;
  readonly reference?: Expression;
  readonly anchor?: Expression;
  readonly page?: Expression;
  readonly tooltip?: Expression;
  readonly parameters: readonly NamedExpression[];
}

export interface Linked {
  /** Absent when there is neither a link nor a tooltip. */
  readonly hyperlink?: Hyperlink;
  readonly anchorName?: Expression;
  /** 0: no bookmark. */
  readonly bookmarkLevel: number;
  readonly bookmarkLevelExpression?: Expression;
}

export interface StaticText extends ElementBase {
  readonly kind: 'staticText';
  readonly text: string;
}

export interface TextField extends ElementBase, Evaluated, Linked {
  readonly kind: 'textField';
  readonly expression?: Expression;
  readonly patternExpression?: Expression;
  readonly textAdjust: (typeof TEXT_ADJUSTMENTS)[number];
}

export interface Image extends ElementBase, Evaluated, Linked {
  readonly kind: 'image';
  readonly expression?: Expression;
  readonly usingCache?: boolean;
  readonly lazy: boolean;
  readonly onError: 'Error' | 'Blank' | 'Icon';
}

export interface Line extends ElementBase {
  readonly kind: 'line';
  readonly direction: 'TopDown' | 'BottomUp';
}

export interface Rectangle extends ElementBase {
  readonly kind: 'rectangle';
}

export interface Ellipse extends ElementBase {
  readonly kind: 'ellipse';
}

export interface Break extends ElementBase {
  readonly kind: 'break';
  readonly type: 'Page' | 'Column';
}

export interface Frame extends ElementBase {
  readonly kind: 'frame';
  readonly borderSplitType: 'NoBorders' | 'DrawBorders';
  readonly children: readonly Child[];
}

export interface Subreport extends ElementBase, RunArguments {
  readonly kind: 'subreport';
  readonly expression?: Expression;
  readonly usingCache?: boolean;
  readonly runToBottom: boolean;
  readonly overflowType: 'Stretch' | 'NoStretch';
}

/** An element whose own settings are read from its XML by the module that draws it. */
export interface RawComponent extends ElementBase {
  readonly kind: 'chart' | 'barcode' | 'iconLabel';
  /** `classic` covers the DTD and XSD syntaxes. */
  readonly dialect: 'classic' | 'v7';
  /**
   * A classic chart's own element (`barChart`) or a version 7 `element kind="chart"`; for a component, the element
   * inside its wrapper (`Code128`, `barbecue`, `spiderChart`, `component kind="barcode4j:Code128"`).
   */
  readonly node: XmlNode;
}

/** A generic element or a component that cannot be drawn. It was warned of; it keeps its room and prints nothing. */
export interface Unsupported extends ElementBase {
  readonly kind: 'unsupported';
}

export type Element =
  | StaticText
  | TextField
  | Image
  | Line
  | Rectangle
  | Ellipse
  | Break
  | Frame
  | Subreport
  | Table
  | List
  | Crosstab
  | RawComponent
  | Unsupported;

/** Elements that stretch relative to each other. It has no position of its own. */
export interface ElementGroup extends Source {
  readonly kind: 'elementGroup';
  readonly children: readonly Child[];
}

export type Child = Element | ElementGroup;
