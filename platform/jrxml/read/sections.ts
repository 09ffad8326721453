import { SPLIT_TYPES, type Band, type Part, type Section, type SplitType } from '../design/report.js';
import { readChildren } from './children.js';
import { readReturnValues, readRunArguments } from './dataset-run.js';
import { readCondition, readExpression } from './expression.js';
import { readProperties, reportDefault } from './properties.js';
import type { XmlNode } from './xml-node.js';

function readSplitType(node: XmlNode): SplitType {
  const isAllowed = node.boolean('isSplitAllowed');
  const deprecated = isAllowed === undefined ? undefined : isAllowed ? 'Stretch' : 'Prevent';
  return (
    node.choice(SPLIT_TYPES, 'splitType') ??
    deprecated ??
    reportDefault(node, 'band.split.type', SPLIT_TYPES) ??
    'Stretch'
  );
}

function readBand(node: XmlNode): Band {
  node.ignore('uuid');
  return {
    ...node.source,
    height: node.integer('height') ?? 0,
    splitType: readSplitType(node),
    printWhen: readCondition(node, 'printWhenExpression'),
    properties: readProperties(node),
    children: readChildren(node),
    returnValues: readReturnValues(node),
  };
}

function readPart(node: XmlNode): Part {
  const component = node.unwrap('subreportPart', 'component');
  node.ignore('uuid');
  component.ignore('kind', 'usingCache');
  return {
    ...node.source,
    ...readRunArguments(component),
    properties: readProperties(node),
    printWhen: readCondition(node, 'printWhenExpression'),
    name: readExpression(node, 'partNameExpression'),
    evaluationTime: node.choice(['Now', 'Report', 'Group'], 'evaluationTime') ?? 'Now',
    evaluationGroup: node.string('evaluationGroup'),
    expression: readExpression(component, 'subreportExpression', 'expression'),
  };
}

/** A section of one band, such as the title. */
export function readSingleBand(section: XmlNode | undefined): Band | undefined {
  if (!section || (section.children.length === 0 && section.attributes.size === 0)) return undefined;
  return readBand(section.unwrap('band'));
}

export function readSection(section: XmlNode | undefined): Section {
  return { bands: section?.all('band').map(readBand) ?? [], parts: section?.all('part').map(readPart) ?? [] };
}
