import type { Expression, NamedExpression } from '../design/source.js';
import type { XmlNode } from './xml-node.js';

export function expressionIn(node: XmlNode): Expression | undefined {
  // The class of an expression follows from its value.
  node.ignore('class');
  const type = node.choice(['default', 'simpleText'], 'type') ?? 'default';
  const written = node.text;
  const text = written.trim();
  const linesBefore = written.slice(0, written.length - written.trimStart().length).split('\n').length - 1;
  return text === '' ? undefined : { ...node.source, line: node.line + linesBefore, text, type };
}

/** The expression in the child with one of these tags, unless it is absent or blank. */
export function readExpression(node: XmlNode, ...tags: string[]): Expression | undefined {
  const child = node.child(...tags);
  return child && expressionIn(child);
}

/** A blank condition is not an absent one: it never holds. */
export function readCondition(node: XmlNode, tag: string): Expression | undefined {
  const child = node.child(tag);
  const condition = child && expressionIn(child);
  if (!child || condition) return condition;
  node.faults.warn('layout', 'this condition is empty, so it never holds', child);
  return { ...child.source, text: 'false', type: 'default' };
}

/** A parameter whose expression the older syntaxes name after it, such as `subreportParameterExpression`. */
export function readNamedExpression(node: XmlNode): NamedExpression {
  const expression = readExpression(
    node,
    `${node.tag}Expression`,
    'parameterValueExpression',
    'valueExpression',
    'expression',
  );
  return { ...node.source, name: node.required('name'), expression };
}
