import {
  EVALUATION_TIMES,
  POSITION_TYPES,
  STRETCH_TYPES,
  type ElementBase,
  type Evaluated,
} from '../design/elements.js';
import type { StyleAttributes } from '../design/style.js';
import { readCondition, readExpression } from './expression.js';
import { readAllProperties } from './properties.js';
import { readColors } from './style-attributes.js';
import type { XmlNode } from './xml-node.js';

/** Version 7 writes every element as `<element kind="...">`. */
export function kindOf(node: XmlNode): string {
  return node.tag === 'element' || node.tag === 'component' ? node.required('kind') : node.tag;
}

/** What all elements share. `look` is what the element's own kind adds to its style. */
export function readElementBase(element: XmlNode, look: StyleAttributes = {}): ElementBase {
  const node = element.unwrap('reportElement');
  node.ignore('uuid');
  return {
    ...element.source,
    ...readAllProperties(node),
    tag: kindOf(element),
    key: node.string('key'),
    x: node.integer('x') ?? 0,
    y: node.integer('y') ?? 0,
    width: node.integer('width') ?? 0,
    height: node.integer('height') ?? 0,
    positionType: node.choice(POSITION_TYPES, 'positionType') ?? 'FixRelativeToTop',
    stretchType:
      [element.child('graphicElement'), node]
        .map((holder) => holder?.choice(STRETCH_TYPES, 'stretchType'))
        .find(Boolean) ?? 'NoStretch',
    printRepeatedValues: node.flag('printRepeatedValues') ?? true,
    removeLineWhenBlank: node.flag('removeLineWhenBlank') ?? false,
    printInFirstWholeBand: node.flag('printInFirstWholeBand') ?? false,
    printWhenDetailOverflows: node.flag('printWhenDetailOverflows') ?? false,
    printWhenGroupChanges: node.string('printWhenGroupChanges') || undefined,
    printWhen: readCondition(node, 'printWhenExpression'),
    styleName: node.string('style') || undefined,
    styleExpression: readExpression(node, 'styleExpression'),
    ownStyle: { ...readColors(node), ...look },
  };
}

export function readEvaluation(node: XmlNode): Evaluated {
  const evaluationTime = node.choice(EVALUATION_TIMES, 'evaluationTime') ?? 'Now';
  // Designers leave a group's name behind when the time is changed.
  node.ignore('evaluationGroup');
  return { evaluationTime, evaluationGroup: evaluationTime === 'Group' ? node.required('evaluationGroup') : undefined };
}
