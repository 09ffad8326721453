import type { ConditionalStyle, Style, StyleAttributes, Styled, StyleTemplate } from '../design/style.js';
import { TemplateError } from '../faults.js';
import { readExpression } from './expression.js';
import { parseXml, type ReadOptions } from './parse-xml.js';
import {
  readBox,
  readColors,
  readImageLook,
  readPen,
  readRadius,
  readSides,
  readTextLook,
  readValueLook,
} from './style-attributes.js';
import type { XmlNode } from './xml-node.js';

export function readStyleAttributes(node: XmlNode): StyleAttributes {
  return {
    ...readColors(node),
    ...readPen(node),
    ...readRadius(node),
    ...readImageLook(node),
    ...readTextLook(node),
    ...readValueLook(node),
    ...readBox(node.child('box'), node),
  };
}

function readConditionalStyle(node: XmlNode): ConditionalStyle {
  const style = node.unwrap('style');
  style.ignore('name', 'style', 'isDefault', 'default');
  return {
    ...node.source,
    condition: readExpression(node, 'conditionExpression'),
    attributes: readStyleAttributes(style),
    sides: readSides(style.child('box'), style),
  };
}

function readStyle(node: XmlNode): Style {
  return {
    ...node.source,
    name: node.string('name') ?? '',
    isDefault: node.flag('default') ?? false,
    parentName: node.string('style') || undefined,
    attributes: readStyleAttributes(node),
    sides: readSides(node.child('box'), node),
    conditionalStyles: node.all('conditionalStyle').map(readConditionalStyle),
  };
}

/** A `reportFont` is what styles were before there were styles. JasperReports 6 takes all of it but its size. */
function readReportFont(node: XmlNode): Style {
  const style = readStyle(node);
  const { fontSize, ...attributes } = style.attributes;
  if (fontSize !== undefined) node.faults.warn('font', 'the size of a reportFont has no effect; use a <style>', node);
  return { ...style, attributes };
}

export function readStyles(node: XmlNode): Style[] {
  return [...node.all('reportFont').map(readReportFont), ...node.all('style').map(readStyle)];
}

/** The look of a table's or crosstab's cell. */
export function readCellStyle(node: XmlNode): Styled {
  return {
    ...node.source,
    styleName: node.string('style') || undefined,
    ownStyle: { ...readColors(node), ...readBox(node.child('box')) },
  };
}

export function readStyleTemplate(source: Uint8Array, options: ReadOptions): StyleTemplate {
  const root = parseXml(source, options);
  if (root.tag !== 'jasperTemplate') throw new TemplateError('a style template starts with <jasperTemplate>', root);
  const includes = root
    .all('template')
    .map((node) => ({ ...node.source, location: node.word('location') ?? node.text.trim() }));
  const styles = readStyles(root);
  root.warnOfUnread();
  return { includes, styles };
}
