import type { ElementDataset, Expression, Source } from '../../design/index.js';
import type { Color, Style } from '../../print/style.js';

export const CHART_TYPES = [
  'area',
  'bar',
  'bar3D',
  'bubble',
  'candlestick',
  'gantt',
  'highLow',
  'line',
  'meter',
  'multiAxis',
  'pie',
  'pie3D',
  'scatter',
  'spider',
  'stackedArea',
  'stackedBar',
  'stackedBar3D',
  'thermometer',
  'timeSeries',
  'xyArea',
  'xyBar',
  'xyLine',
] as const;
export const SIDES = ['Top', 'Bottom', 'Left', 'Right'] as const;
export const TIME_PERIODS = [
  'Year',
  'Quarter',
  'Month',
  'Week',
  'Day',
  'Hour',
  'Minute',
  'Second',
  'Milisecond',
] as const;

/** The expressions of a series in each kind of dataset: `value` is read from `valueExpression`. */
export const DATASET_ROLES = {
  category: ['series', 'category', 'value', 'label'],
  gantt: ['series', 'task', 'subtask', 'startDate', 'endDate', 'percent', 'label'],
  highLow: ['series', 'date', 'high', 'low', 'open', 'close', 'volume'],
  pie: ['key', 'value', 'label'],
  spider: ['series', 'category', 'value', 'label'],
  timePeriod: ['series', 'startDate', 'endDate', 'value', 'label'],
  timeSeries: ['series', 'timePeriod', 'value', 'label'],
  value: ['value'],
  xy: ['series', 'xValue', 'yValue', 'label'],
  xyz: ['series', 'xValue', 'yValue', 'zValue'],
} as const;

export type ChartType = (typeof CHART_TYPES)[number];
export type Side = (typeof SIDES)[number];
export type TimePeriod = (typeof TIME_PERIODS)[number];
export type DatasetKind = keyof typeof DATASET_ROLES;
export type Role = (typeof DATASET_ROLES)[DatasetKind][number];

export interface Font extends Pick<
  Style,
  'fontName' | 'fontSize' | 'isBold' | 'isItalic' | 'isUnderline' | 'isStrikeThrough'
> {
  readonly color: Color;
}

/** What differs from the chart's own font and colour. */
export type FontChoice = Partial<Font>;

export interface Heading {
  readonly expression?: Expression;
  readonly font: FontChoice;
}

export interface SeriesDesign extends Source {
  readonly expressions: readonly (readonly [Role, Expression])[];
  readonly autoSort: boolean;
}

export interface ChartDataset extends Source {
  readonly kind: DatasetKind;
  readonly gathering: ElementDataset;
  readonly series: readonly SeriesDesign[];
  readonly timePeriod: TimePeriod;
  /** A pie folds the slices below this share, or beyond this number, into one. */
  readonly minPercentage?: number;
  readonly maxCount?: number;
  readonly otherKey?: Expression;
  readonly otherLabel?: Expression;
}

export interface Range {
  readonly low?: Expression;
  readonly high?: Expression;
}

export interface AxisDesign {
  readonly title: Heading;
  readonly range: Range;
  readonly tickFont: FontChoice;
  readonly tickMask?: string;
  /** Degrees clockwise. */
  readonly tickRotation?: number;
  readonly lineColor?: Color;
  readonly showTickLabels: boolean;
  readonly showTickMarks: boolean;
}

export interface AxesSettings {
  readonly isHorizontal: boolean;
  readonly domain: AxisDesign;
  readonly range: AxisDesign;
  readonly showLines: boolean;
  readonly showShapes: boolean;
  readonly showOpenTicks: boolean;
  readonly showCloseTicks: boolean;
  readonly showVolume: boolean;
  readonly bubbleScale: 'BothAxes' | 'DomainAxis' | 'RangeAxis';
  /** How far the back of a three-dimensional bar lies to the right of and above its front. */
  readonly xOffset: number;
  readonly yOffset: number;
}

export interface PieSettings {
  readonly isCircular?: boolean;
  readonly depthFactor: number;
  readonly labelFormat: string;
  readonly legendLabelFormat: string;
}

export interface Interval {
  readonly range: Range;
  readonly color: Color;
  readonly label?: string;
}

/** A meter or a thermometer. */
export interface GaugeSettings {
  readonly range: Range;
  readonly intervals: readonly Interval[];
  readonly valueFont: FontChoice;
  readonly valueMask?: string;
  readonly valueLocation: 'none' | 'left' | 'right' | 'bulb';
  readonly units?: string;
  readonly shape: 'chord' | 'circle' | 'pie' | 'dial';
  readonly angle: number;
  readonly tickFont: FontChoice;
  readonly tickInterval?: number;
  readonly tickCount?: number;
  readonly tickColor?: Color;
  readonly faceColor?: Color;
  /** The needle or the mercury. */
  readonly pointerColor?: Color;
}

export interface SpiderSettings {
  readonly maxValue?: Expression;
  readonly isClockwise: boolean;
  readonly isByColumn: boolean;
  readonly isFilled: boolean;
  readonly startAngle: number;
  readonly labelFont: FontChoice;
  readonly lineColor?: Color;
  readonly lineWidth: number;
}

export interface Plot {
  readonly backcolor?: Color;
  readonly foregroundAlpha: number;
  readonly seriesColors: readonly Color[];
  readonly showLabels?: boolean;
  readonly labelFont: FontChoice;
  readonly labelBackground?: Color;
  readonly axes: AxesSettings;
  readonly pie: PieSettings;
  readonly gauge: GaugeSettings;
  readonly spider: SpiderSettings;
}

/** One dataset, drawn in one way. Only a multi-axis chart has several. */
export interface Layer {
  readonly type: ChartType;
  readonly dataset: ChartDataset;
  readonly plot: Plot;
  readonly axisPosition: 'leftOrTop' | 'rightOrBottom';
}

export interface Legend {
  readonly position: Side;
  readonly font: FontChoice;
  readonly background?: Color;
}

export interface Chart extends Source {
  readonly title: Heading;
  readonly subtitle: Heading;
  readonly titlePosition: Side;
  readonly legend?: Legend;
  readonly plot: Plot;
  readonly layers: readonly [Layer, ...Layer[]];
}
