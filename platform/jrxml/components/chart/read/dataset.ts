import { TemplateError } from '../../../faults.js';
import { readElementDataset } from '../../../read/dataset-run.js';
import type { XmlNode } from '../../../read/xml-node.js';
import {
  DATASET_ROLES,
  TIME_PERIODS,
  type ChartDataset,
  type ChartType,
  type DatasetKind,
  type SeriesDesign,
} from '../design.js';
import { expressionIn } from './spelling.js';

const KINDS = Object.keys(DATASET_ROLES) as DatasetKind[];

/** The first kind is taken where the dataset does not name its own. */
const KINDS_BY_TYPE: Record<ChartType, readonly DatasetKind[]> = {
  area: ['category'],
  bar: ['category'],
  bar3D: ['category'],
  bubble: ['xyz'],
  candlestick: ['highLow'],
  gantt: ['gantt'],
  highLow: ['highLow'],
  line: ['category'],
  meter: ['value'],
  multiAxis: [],
  pie: ['pie'],
  pie3D: ['pie'],
  scatter: ['xy'],
  spider: ['spider', 'category'],
  stackedArea: ['category'],
  stackedBar: ['category'],
  stackedBar3D: ['category'],
  thermometer: ['value'],
  timeSeries: ['timeSeries'],
  xyArea: ['xy', 'timeSeries'],
  xyBar: ['xy', 'timeSeries', 'timePeriod'],
  xyLine: ['xy', 'timeSeries'],
};

export function readChartDataset(chart: XmlNode, type: ChartType): ChartDataset {
  const node = chart.child('dataset', ...KINDS.map((kind) => `${kind}Dataset`));
  if (!node) throw new TemplateError('the chart has no dataset', chart);
  const allowed = KINDS_BY_TYPE[type];
  const kind = node.choice(KINDS, 'kind') ?? KINDS.find((known) => `${known}Dataset` === node.tag) ?? allowed[0];
  if (!kind || !allowed.includes(kind)) throw new TemplateError(`a ${type} chart cannot show a ${kind} dataset`, node);
  const listed = node.children.filter((child) => /series$/i.test(child.tag));
  const hasOwnSeries = expressionIn(node, 'key', 'value', 'date') !== undefined;
  return {
    ...node.source,
    kind,
    gathering: readElementDataset(node.tag === 'dataset' ? node : node.child('dataset')),
    series: [...(hasOwnSeries ? [node] : []), ...listed].map((series) => readSeries(series, kind)),
    timePeriod: node.choice(TIME_PERIODS, 'timePeriod') ?? 'Day',
    minPercentage: node.number('minPercentage'),
    maxCount: node.integer('maxCount'),
    otherKey: expressionIn(node, 'otherKey'),
    otherLabel: expressionIn(node, 'otherLabel'),
  };
}

function readSeries(node: XmlNode, kind: DatasetKind): SeriesDesign {
  return {
    ...node.source,
    expressions: DATASET_ROLES[kind].flatMap((role) => {
      const expression = expressionIn(node, role);
      return expression ? [[role, expression] as const] : [];
    }),
    autoSort: node.boolean('autoSort') ?? true,
  };
}
