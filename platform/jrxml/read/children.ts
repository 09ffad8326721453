import type { Child, Element, ElementBase, Frame, RawComponent, Unsupported } from '../design/elements.js';
import { readCrosstab } from './crosstab.js';
import { kindOf, readElementBase } from './element-base.js';
import {
  readBreak,
  readEllipse,
  readImage,
  readLine,
  readRectangle,
  readStaticText,
  readSubreport,
  readTextField,
} from './elements.js';
import { reportDefault } from './properties.js';
import { readBox } from './style-attributes.js';
import { readList, readTable } from './table.js';
import type { XmlNode } from './xml-node.js';

const CHART_TAGS = [
  'pie',
  'pie3D',
  'bar',
  'bar3D',
  'xyBar',
  'stackedBar',
  'stackedBar3D',
  'line',
  'xyLine',
  'area',
  'xyArea',
  'stackedArea',
  'scatter',
  'bubble',
  'timeSeries',
  'highLow',
  'candlestick',
  'meter',
  'thermometer',
  'multiAxis',
  'gantt',
].map((name) => `${name}Chart`);

const BARCODES = [
  'barbecue',
  'Codabar',
  'Code128',
  'EAN128',
  'DataMatrix',
  'Code39',
  'Interleaved2Of5',
  'UPCA',
  'UPCE',
  'EAN13',
  'EAN8',
  'RoyalMailCustomer',
  'USPSIntelligentMail',
  'POSTNET',
  'PDF417',
  'QRCode',
];

const RAW_COMPONENTS = new Map<string, RawComponent['kind']>([
  ...BARCODES.map((name) => [name, 'barcode'] as const),
  ['spiderChart', 'chart'],
  ['iconLabel', 'iconLabel'],
]);

const BORDER_SPLIT_TYPES = ['NoBorders', 'DrawBorders'] as const;

function dialectOf(node: XmlNode): RawComponent['dialect'] {
  return node.tag === 'element' ? 'v7' : 'classic';
}

function unsupported(base: ElementBase, node: XmlNode, what: string): Unsupported {
  node.ignoreRest();
  node.faults.warn('unsupported', `${what} is not supported, and its place stays empty`, base);
  return { ...base, kind: 'unsupported' };
}

function readFrame(node: XmlNode): Frame {
  return {
    ...readElementBase(node, readBox(node.child('box'))),
    kind: 'frame',
    borderSplitType:
      node.choice(BORDER_SPLIT_TYPES, 'borderSplitType') ??
      reportDefault(node, 'frame.border.split.type', BORDER_SPLIT_TYPES) ??
      'NoBorders',
    children: readChildren(node),
  };
}

function readChart(node: XmlNode): RawComponent {
  const chart = node.unwrap('chart');
  const base = readElementBase(chart, readBox(chart.child('box')));
  return { ...base, ...node.source, tag: kindOf(node), kind: 'chart', dialect: dialectOf(node), node: node.handOn() };
}

function readComponent(wrapper: XmlNode): Element {
  const base = readElementBase(wrapper);
  const node = wrapper.child('component') ?? wrapper.children.find((child) => child.tag !== 'reportElement');
  if (!node) return unsupported(base, wrapper, 'a component without content');
  const name = kindOf(wrapper.unwrap(node.tag)).replace(/^barcode4j:/, '');
  if (name === 'table') return readTable({ ...base, tag: name }, node, readChildren);
  if (name === 'list') return readList({ ...base, tag: name }, node, readChildren);
  const kind = RAW_COMPONENTS.get(name);
  if (!kind) return unsupported(base, node, `the component '${name}'`);
  const ownStyle = { ...base.ownStyle, ...readBox(node.child('box')) };
  return { ...base, tag: name, ownStyle, kind, dialect: dialectOf(wrapper), node: node.handOn() };
}

function readGenericElement(node: XmlNode): Unsupported {
  const type = node.child('genericElementType', 'genericType')?.string('name');
  return unsupported(readElementBase(node), node, `the generic element '${type ?? ''}'`);
}

const READERS = new Map<string, (node: XmlNode) => Child>([
  ['staticText', readStaticText],
  ['textField', readTextField],
  ['image', readImage],
  ['line', readLine],
  ['rectangle', readRectangle],
  ['ellipse', readEllipse],
  ['break', readBreak],
  ['frame', readFrame],
  ['subreport', readSubreport],
  ['crosstab', (node) => readCrosstab(node, readChildren)],
  [
    'elementGroup',
    (node) => ({ ...node.source, tag: 'elementGroup', kind: 'elementGroup', children: readChildren(node) }),
  ],
  ['componentElement', readComponent],
  ['component', readComponent],
  ['genericElement', readGenericElement],
  ['generic', readGenericElement],
  ...['chart', ...CHART_TAGS].map((tag) => [tag, readChart] as const),
]);

const ELEMENT_TAGS = ['element', ...READERS.keys()];

/** The elements in a band, frame, element group or cell. */
export function readChildren(container: XmlNode): Child[] {
  return container.all(...ELEMENT_TAGS).map((node) => {
    const kind = kindOf(node);
    return READERS.get(kind)?.(node) ?? unsupported(readElementBase(node), node, `the element kind '${kind}'`);
  });
}

/** Handed to the readers of tables and crosstabs, which hold elements and are elements themselves. */
export type ChildReader = typeof readChildren;
