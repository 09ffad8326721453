import type { Hyperlink, Linked } from '../design/elements.js';
import { readExpression, readNamedExpression } from './expression.js';
import type { XmlNode } from './xml-node.js';

/** Undefined when the element has neither a link nor a tooltip. */
export function readHyperlink(node: XmlNode): Hyperlink | undefined {
  const hyperlink = {
    type: node.word('hyperlinkType', 'linkType') ?? 'None',
    target: node.word('hyperlinkTarget', 'linkTarget') ?? 'Self',
    when: readExpression(node, 'hyperlinkWhenExpression'),
    reference: readExpression(node, 'hyperlinkReferenceExpression'),
    anchor: readExpression(node, 'hyperlinkAnchorExpression'),
    page: readExpression(node, 'hyperlinkPageExpression'),
    tooltip: readExpression(node, 'hyperlinkTooltipExpression'),
    parameters: node.all('hyperlinkParameter').map(readNamedExpression),
  };
  return hyperlink.type === 'None' && !hyperlink.tooltip ? undefined : hyperlink;
}

export function readLinks(node: XmlNode): Linked {
  return {
    hyperlink: readHyperlink(node),
    anchorName: readExpression(node, 'anchorNameExpression'),
    bookmarkLevel: node.integer('bookmarkLevel') ?? 0,
    bookmarkLevelExpression: readExpression(node, 'bookmarkLevelExpression'),
  };
}
