import type { Color } from '../../../print/style.js';
import type { XmlNode } from '../../../read/xml-node.js';
import { faded } from '../../vector/colors.js';
import type { AxesSettings, AxisDesign, GaugeSettings, Interval, Plot, Range, SpiderSettings } from '../design.js';
import { expressionIn, partOf, readFontChoice, spellings } from './spelling.js';

const AXIS_NAMES = { domain: ['categoryAxis', 'timeAxis', 'xAxis'], range: ['valueAxis', 'yAxis'] };
const THERMOMETER_RANGES = { lowRange: '#ff0000', mediumRange: '#ffc800', highRange: '#00c000' };

export function readPlot(node: XmlNode): Plot {
  // The older syntaxes keep what all plots share in a child.
  const shared = node.child('plot') ?? node;
  const label = partOf(node, 'itemLabel');
  const backcolor = shared.color('backcolor');
  return {
    backcolor: backcolor && faded(backcolor, shared.number('backgroundAlpha') ?? 1),
    foregroundAlpha: shared.number('foregroundAlpha') ?? 1,
    seriesColors: readSeriesColors(shared),
    showLabels: node.flag('showLabels'),
    labelFont: readFontChoice(label.child('font'), label.color('color')),
    labelBackground: label.color('backgroundColor'),
    axes: readAxes(node, shared),
    pie: {
      isCircular: node.flag('circular'),
      depthFactor: Math.min(0.9, Math.max(0, node.number('depthFactor') ?? 0.2)),
      labelFormat: node.word('labelFormat') ?? '{0}',
      legendLabelFormat: node.word('legendLabelFormat') ?? '{0}',
    },
    gauge: readGauge(node),
    spider: readSpider(node),
  };
}

/** The numbers give only the sequence: a gap between them is closed. */
function readSeriesColors(plot: XmlNode): Color[] {
  const order = (node: XmlNode) => node.integer('seriesOrder', 'order') ?? 0;
  return plot
    .all('seriesColor')
    .sort((first, second) => order(first) - order(second))
    .flatMap((node) => node.color('color') ?? []);
}

function readAxes(node: XmlNode, shared: XmlNode): AxesSettings {
  const domain = readAxis(node, 'domain');
  const rotation =
    node.child('categoryAxisFormat')?.number('labelRotation') ??
    shared.number('categoryAxisTickLabelRotation', 'labelRotation');
  return {
    isHorizontal: shared.choice(['Horizontal', 'Vertical'], 'orientation') === 'Horizontal',
    domain: {
      ...domain,
      tickRotation: rotation || domain.tickRotation,
      showTickLabels: node.flag('showTickLabels') ?? true,
      showTickMarks: node.flag('showTickMarks') ?? true,
    },
    range: {
      ...readAxis(node, 'range'),
      showTickLabels: node.flag('showTickLabels') ?? true,
      showTickMarks: node.flag('showTickMarks') ?? true,
    },
    showLines: node.flag('showLines') ?? true,
    showShapes: node.flag('showShapes') ?? true,
    showOpenTicks: node.flag('showOpenTicks') ?? false,
    showCloseTicks: node.flag('showCloseTicks') ?? false,
    showVolume: node.flag('showVolume') ?? true,
    bubbleScale: node.choice(['BothAxes', 'DomainAxis', 'RangeAxis'] as const, 'scaleType') ?? 'RangeAxis',
    xOffset: Math.max(0, node.number(...spellings('xOffset')) ?? 12),
    yOffset: Math.max(0, node.number(...spellings('yOffset')) ?? 8),
  };
}

/** The older syntaxes nest an `axisFormat`; version 7 puts the axis's name before each setting, on the plot. */
function readAxis(plot: XmlNode, axis: keyof typeof AXIS_NAMES): Omit<AxisDesign, `show${string}`> {
  const prefixed = (setting: string) => spellings(...AXIS_NAMES[axis].map((name) => name + setting));
  const format = partOf(partOf(plot, ...prefixed('Format')), 'axisFormat');
  const font = (older: string, newer: string) =>
    readFontChoice(
      format.child(`${older}Font`)?.child('font') ?? plot.child(...prefixed(`${newer}Font`)),
      format.color(`${older}Color`) ?? plot.color(...prefixed(`${newer}Color`)),
    );
  const isVertical = format.boolean('verticalTickLabels') ?? plot.boolean(...prefixed('VerticalTickLabels'));
  return {
    title: { expression: expressionIn(plot, ...prefixed('Label')), font: font('label', 'Label') },
    range: { low: expressionIn(plot, `${axis}AxisMinValue`), high: expressionIn(plot, `${axis}AxisMaxValue`) },
    tickFont: font('tickLabel', 'TickLabel'),
    tickMask: format.word('tickLabelMask') ?? plot.word(...prefixed('TickLabelMask')),
    tickRotation: isVertical ? -90 : undefined,
    lineColor: format.color('axisLineColor') ?? plot.color(...prefixed('LineColor')),
  };
}

function readGauge(node: XmlNode): GaugeSettings {
  const display = partOf(node, 'valueDisplay');
  const thermometerRanges = Object.entries(THERMOMETER_RANGES).flatMap(([tag, color]) =>
    node.all(tag).map((range) => ({ range: readRange(range), color })),
  );
  return {
    range: readRange(node),
    intervals: [...node.all('meterInterval', 'interval').map(readInterval), ...thermometerRanges],
    valueFont: readFontChoice(display.child('font'), display.color('color')),
    valueMask: display.word('mask'),
    valueLocation: node.choice(['none', 'left', 'right', 'bulb'] as const, 'valueLocation') ?? 'bulb',
    units: node.word('units'),
    shape: node.choice(['chord', 'circle', 'pie', 'dial'] as const, 'shape') ?? 'pie',
    angle: Math.min(360, Math.max(1, node.number('angle', 'meterAngle') ?? 180)),
    tickFont: readFontChoice(fontIn(node, 'tickLabelFont'), undefined),
    tickInterval: node.number('tickInterval'),
    tickCount: node.integer('tickCount'),
    tickColor: node.color('tickColor'),
    faceColor: node.color('meterColor', 'meterBackgroundColor'),
    pointerColor: node.color('needleColor', 'mercuryColor'),
  };
}

function readInterval(node: XmlNode): Interval {
  const color = faded(node.color('color', 'backgroundColor') ?? '#c0c0c0', node.number('alpha') ?? 1);
  return { range: readRange(node), color, label: node.word('label') };
}

function readRange(owner: XmlNode): Range {
  const node = owner.child('dataRange') ?? owner;
  return { low: expressionIn(node, 'low'), high: expressionIn(node, 'high') };
}

function readSpider(node: XmlNode): SpiderSettings {
  return {
    maxValue: expressionIn(node, 'maxValue'),
    isClockwise: node.choice(['Clockwise', 'Anticlockwise'], 'rotation') !== 'Anticlockwise',
    isByColumn: node.choice(['Row', 'Column'], 'tableOrder') === 'Column',
    isFilled: node.flag('webFilled') ?? true,
    startAngle: node.number('startAngle') ?? 90,
    labelFont: readFontChoice(fontIn(node, 'labelFont'), node.color('labelColor')),
    lineColor: node.color('axisLineColor'),
    lineWidth: node.number('axisLineWidth') ?? 0.5,
  };
}

function fontIn(node: XmlNode, tag: string): XmlNode | undefined {
  return node.child(tag)?.child('font') ?? node.child(tag);
}
