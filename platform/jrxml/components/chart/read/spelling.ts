import type { Expression } from '../../../design/index.js';
import type { Color } from '../../../print/style.js';
import { readExpression } from '../../../read/expression.js';
import { XmlNode } from '../../../read/xml-node.js';
import type { FontChoice } from '../design.js';

/** Version 7 writes `xValueExpression` as `xvalueExpression`, and so every name whose first word is one letter. */
export function spellings(...names: string[]): string[] {
  return names.flatMap((name) => [name, name.charAt(0) + name.charAt(1).toLowerCase() + name.slice(2)]);
}

export function expressionIn(node: XmlNode, ...roles: string[]): Expression | undefined {
  return readExpression(node, ...spellings(...roles.map((role) => `${role}Expression`)));
}

/** An absent child reads as one with nothing in it. */
export function partOf(node: XmlNode, ...tags: string[]): XmlNode {
  return node.child(...tags) ?? new XmlNode(tags[0] ?? '', new Map(), node.file, node.line, node.faults);
}

export function readFontChoice(font: XmlNode | undefined, color: Color | undefined): FontChoice {
  const choice: FontChoice = {
    color,
    fontName: font?.word('fontName'),
    fontSize: font?.number('size', 'fontSize'),
    isBold: font?.flag('bold'),
    isItalic: font?.flag('italic'),
    isUnderline: font?.flag('underline'),
    isStrikeThrough: font?.flag('strikeThrough'),
  };
  return Object.fromEntries(Object.entries(choice).filter(([, value]) => value !== undefined));
}
