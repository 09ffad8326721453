import { TemplateError } from '../../../faults.js';
import type { XmlNode } from '../../../read/xml-node.js';
import { CHART_TYPES, SIDES, type Chart, type ChartType, type Heading, type Layer, type Legend } from '../design.js';
import { readChartDataset } from './dataset.js';
import { readPlot } from './plot.js';
import { expressionIn, partOf, readFontChoice } from './spelling.js';

/** The element that has the title, legend and link: a child in the older syntaxes, the chart itself in version 7. */
export function settingsOf(node: XmlNode): XmlNode {
  return node.child('chart', 'chartSettings') ?? node;
}

/** Reads a chart, or the spider chart component, in any syntax. */
export function readChart(node: XmlNode): Chart {
  const settings = settingsOf(node);
  warnOfJavaCode(settings);
  const [first, ...others] = typeOf(node) === 'multiAxis' ? readAxes(node) : [readLayer(node, 'leftOrTop')];
  if (!first) throw new TemplateError('a multi-axis chart needs at least one axis', node);
  const legend = readLegend(settings);
  return {
    ...node.source,
    title: readHeading(settings, 'title', 'chartTitle'),
    subtitle: readHeading(settings, 'subtitle', 'chartSubtitle'),
    titlePosition:
      settings.child('chartTitle')?.choice(SIDES, 'position') ?? settings.choice(SIDES, 'titlePosition') ?? 'Top',
    legend: settings.flag('showLegend') === false ? undefined : legend,
    plot: readPlot(plotOf(node)),
    layers: [first, ...others],
  };
}

function typeOf(node: XmlNode): ChartType {
  const name = node.word('kind') === 'spiderChart' ? 'spiderChart' : node.tag;
  const type = node.choice(CHART_TYPES, 'chartType') ?? CHART_TYPES.find((known) => `${known}Chart` === name);
  if (!type) throw new TemplateError(`the chart needs a type: one of ${CHART_TYPES.join(', ')}`, node);
  return type;
}

function plotOf(node: XmlNode): XmlNode {
  return node.children.find((child) => child.tag.endsWith('Plot')) ?? partOf(node, 'plot');
}

function readLayer(node: XmlNode, axisPosition: Layer['axisPosition']): Layer {
  const type = typeOf(node);
  return { type, dataset: readChartDataset(node, type), plot: readPlot(plotOf(node)), axisPosition };
}

function readAxes(node: XmlNode): Layer[] {
  return plotOf(node)
    .all('axis')
    .flatMap((axis) => {
      const position = axis.choice(['leftOrTop', 'rightOrBottom'] as const, 'position') ?? 'leftOrTop';
      return axis.children.map((chart) => readLayer(chart, position));
    });
}

function readHeading(settings: XmlNode, name: string, olderTag: string): Heading {
  const older = settings.child(olderTag);
  return older
    ? { expression: expressionIn(older, name), font: readFontChoice(older.child('font'), older.color('color')) }
    : {
        expression: expressionIn(settings, name),
        font: readFontChoice(settings.child(`${name}Font`), settings.color(`${name}Color`)),
      };
}

function readLegend(settings: XmlNode): Legend {
  const older = partOf(settings, 'chartLegend');
  return {
    position: older.choice(SIDES, 'position') ?? settings.choice(SIDES, 'legendPosition') ?? 'Bottom',
    font: readFontChoice(
      older.child('font') ?? settings.child('legendFont'),
      older.color('textColor') ?? settings.color('legendColor'),
    ),
    background: older.color('backgroundColor') ?? settings.color('legendBackgroundColor'),
  };
}

function warnOfJavaCode(settings: XmlNode): void {
  const properties = [...settings.all('property'), ...partOf(settings, 'reportElement').all('property')];
  const customizers = properties
    .filter((property) => property.word('name')?.startsWith('net.sf.jasperreports.customizer.class.'))
    .map((property) => property.word('value'));
  for (const name of [settings.word('customizerClass'), ...customizers]) {
    if (name) settings.faults.warn('unsupported', `the chart customizer ${name} is Java code and is not run`, settings);
  }
  const theme = settings.word('theme');
  if (theme && theme !== 'default') {
    settings.faults.warn('unsupported', `the chart theme '${theme}' is replaced by the default look`, settings);
  }
}
