import {
  TEXT_ADJUSTMENTS,
  type Break,
  type ElementBase,
  type Ellipse,
  type Image,
  type Line,
  type Rectangle,
  type StaticText,
  type Subreport,
  type TextField,
} from '../design/elements.js';
import type { StyleAttributes } from '../design/style.js';
import { readRunArguments } from './dataset-run.js';
import { readElementBase, readEvaluation } from './element-base.js';
import { readExpression } from './expression.js';
import { readLinks } from './hyperlink.js';
import { readBox, readImageLook, readPen, readRadius, readTextLook, readValueLook } from './style-attributes.js';
import type { XmlNode } from './xml-node.js';

function readTextBase(node: XmlNode, look: StyleAttributes = {}): ElementBase {
  const text = node.unwrap('textElement');
  const base = readElementBase(node, { ...look, ...readTextLook(text), ...readBox(node.child('box')) });
  const reportFont = text.child('font')?.word('reportFont');
  return { ...base, styleName: base.styleName ?? reportFont };
}

function readShapeBase(node: XmlNode, look: StyleAttributes = {}): ElementBase {
  return readElementBase(node, { ...look, ...readPen(node.unwrap('graphicElement')) });
}

export function readStaticText(node: XmlNode): StaticText {
  return { ...readTextBase(node), kind: 'staticText', text: node.child('text')?.text ?? '' };
}

export function readTextField(node: XmlNode): TextField {
  const deprecated = node.flag('stretchWithOverflow') ? 'StretchHeight' : 'CutText';
  return {
    ...readTextBase(node, readValueLook(node)),
    ...readEvaluation(node),
    ...readLinks(node),
    kind: 'textField',
    expression: readExpression(node, 'textFieldExpression', 'expression'),
    patternExpression: readExpression(node, 'patternExpression'),
    textAdjust: node.choice(TEXT_ADJUSTMENTS, 'textAdjust') ?? deprecated,
  };
}

export function readImage(node: XmlNode): Image {
  return {
    ...readShapeBase(node, { ...readImageLook(node), ...readBox(node.child('box')) }),
    ...readEvaluation(node),
    ...readLinks(node),
    kind: 'image',
    expression: readExpression(node, 'imageExpression', 'expression'),
    usingCache: node.flag('usingCache'),
    lazy: node.flag('lazy') ?? false,
    onError: node.choice(['Error', 'Blank', 'Icon'], 'onErrorType') ?? 'Error',
  };
}

export function readLine(node: XmlNode): Line {
  const base = readShapeBase(node);
  const direction = node.choice(['TopDown', 'BottomUp'], 'direction') ?? 'TopDown';
  // Designers draw a level line 0 high, and it takes up 1.
  return { ...base, kind: 'line', direction, width: base.width || 1, height: base.height || 1 };
}

export function readRectangle(node: XmlNode): Rectangle {
  return { ...readShapeBase(node, readRadius(node)), kind: 'rectangle' };
}

export function readEllipse(node: XmlNode): Ellipse {
  return { ...readShapeBase(node), kind: 'ellipse' };
}

export function readBreak(node: XmlNode): Break {
  const type = node.choice(['Page', 'Column'], 'type') ?? 'Page';
  return { ...readElementBase(node), kind: 'break', type, x: 0, height: 1 };
}

export function readSubreport(node: XmlNode): Subreport {
  return {
    ...readElementBase(node),
    ...readRunArguments(node),
    kind: 'subreport',
    expression: readExpression(node, 'subreportExpression', 'expression'),
    usingCache: node.flag('usingCache'),
    runToBottom: node.flag('runToBottom') ?? false,
    overflowType: node.choice(['Stretch', 'NoStretch'], 'overflowType') ?? 'Stretch',
  };
}
