import type { HasProperties, Properties, PropertyExpression } from '../design/source.js';
import { expressionIn } from './expression.js';
import type { XmlNode } from './xml-node.js';

const NONE: Properties = new Map();
const reportProperties = new WeakMap<XmlNode, Properties>();

export function readProperties(node: XmlNode): Properties {
  const properties = node.all('property');
  if (properties.length === 0) return NONE;
  return new Map(
    properties.map((property) => [property.required('name'), property.string('value') ?? property.text.trim()]),
  );
}

function readPropertyExpression(node: XmlNode): PropertyExpression {
  return {
    ...node.source,
    name: node.required('name'),
    expression: expressionIn(node),
    evaluationTime: node.choice(['Early', 'Late', 'Report'], 'evaluationTime'),
  };
}

export function readAllProperties(node: XmlNode): HasProperties {
  return {
    properties: readProperties(node),
    propertyExpressions: node.all('propertyExpression').map(readPropertyExpression),
  };
}

/** The default that a property of the whole report sets for an attribute. */
export function reportDefault<T extends string>(node: XmlNode, property: string, choices: readonly T[]): T | undefined {
  const { root } = node;
  if (!reportProperties.has(root)) reportProperties.set(root, readProperties(root));
  const value = reportProperties.get(root)?.get(`net.sf.jasperreports.${property}`)?.trim();
  return choices.find((choice) => choice === value);
}
