import type { XmlNode } from '../../../read/xml-node.js';

/** Valid in a chart, but of no consequence in our layout. */
const WITHOUT_EFFECT = [
  'renderType',
  'seriesOrder',
  'isShowValueLines',
  'showValueLines',
  'itemHyperlink',
  'sectionHyperlink',
  'otherSectionHyperlink',
];

/** These are found by their endings rather than by name. */
const FOUND_BY_ENDING = /(Plot|Dataset|[sS]eries|Chart)$/;

function accept(node: XmlNode): void {
  node.ignore(...WITHOUT_EFFECT);
  node.all(...node.children.map(({ tag }) => tag).filter((tag) => FOUND_BY_ENDING.test(tag)));
  // Of the chart on an axis, only the data and the plot count.
  if (node.parent?.tag === 'axis') node.ignore('chart');
  node.children.forEach(accept);
}

/** Call it once the chart has been read. */
export function warnOfUnknown(chart: XmlNode): void {
  accept(chart);
  chart.warnOfUnread();
}
