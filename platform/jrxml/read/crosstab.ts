import type {
  Bucket,
  CellContents,
  Crosstab,
  CrosstabCell,
  CrosstabColumnGroup,
  CrosstabRowGroup,
  CrosstabTitleCell,
  Measure,
} from '../design/crosstab.js';
import type { ChildReader } from './children.js';
import { readCalculation, readElementDataset } from './dataset-run.js';
import { readElementBase } from './element-base.js';
import { readExpression, readNamedExpression } from './expression.js';
import { warnOfJavaHook } from './java-hooks.js';
import { readProperties } from './properties.js';
import { readBox } from './style-attributes.js';
import { readCellStyle } from './styles.js';
import type { XmlNode } from './xml-node.js';

const COLUMN_POSITIONS = ['Left', 'Center', 'Right', 'Stretch'] as const;
const CONTENTS = ['cellContents', 'contents'];

/** Reads the contents in the child with one of these tags. */
type ContentsReader = (parent: XmlNode, ...tags: string[]) => CellContents | undefined;

function contentsReader(readChildren: ChildReader): ContentsReader {
  return (parent, ...tags) => {
    const node = parent.child(...tags)?.unwrap(...CONTENTS);
    return node && { ...readCellStyle(node), properties: readProperties(node), children: readChildren(node) };
  };
}

function readBucket(group: XmlNode): Bucket {
  const node = group.unwrap('bucket');
  return {
    ...node.source,
    className: node.word('class') ?? node.child('bucketExpression')?.word('class') ?? 'java.lang.String',
    order: node.choice(['Ascending', 'Descending', 'None'], 'order') ?? 'Ascending',
    expression: readExpression(node, 'bucketExpression', 'expression'),
    orderBy: readExpression(node, 'orderByExpression'),
    comparator: readExpression(node, 'comparatorExpression'),
  };
}

function readGroup(node: XmlNode, axis: 'Row' | 'Column', readContents: ContentsReader) {
  return {
    ...node.source,
    name: node.required('name'),
    bucket: readBucket(node),
    totalPosition: node.choice(['None', 'Start', 'End'], 'totalPosition') ?? 'None',
    mergeHeaderCells: node.flag('mergeHeaderCells') ?? true,
    header: readContents(node, `crosstab${axis}Header`, 'header'),
    totalHeader: readContents(node, `crosstabTotal${axis}Header`, 'totalHeader'),
  };
}

function readRowGroup(node: XmlNode, readContents: ContentsReader): CrosstabRowGroup {
  return {
    ...readGroup(node, 'Row', readContents),
    width: node.integer('width') ?? 0,
    headerPosition: node.choice(['Top', 'Middle', 'Bottom', 'Stretch'], 'headerPosition', 'position') ?? 'Top',
  };
}

function readColumnGroup(node: XmlNode, readContents: ContentsReader): CrosstabColumnGroup {
  return {
    ...readGroup(node, 'Column', readContents),
    height: node.integer('height') ?? 0,
    headerPosition: node.choice(COLUMN_POSITIONS, 'headerPosition', 'position') ?? 'Left',
    crosstabHeader: readContents(node, 'crosstabHeader'),
  };
}

function readMeasure(node: XmlNode): Measure {
  warnOfJavaHook(node, 'percentageCalculatorClass');
  const calculation = readCalculation(node);
  return {
    ...node.source,
    name: node.required('name'),
    className: node.word('class') ?? (calculation.endsWith('Count') ? 'java.lang.Integer' : 'java.lang.Object'),
    calculation,
    percentageOf: node.choice(['None', 'GrandTotal'], 'percentageOf', 'percentageType') ?? 'None',
    expression: readExpression(node, 'measureExpression', 'expression'),
  };
}

function readCell(node: XmlNode, readContents: ContentsReader): CrosstabCell {
  return {
    ...node.source,
    width: node.integer('width'),
    height: node.integer('height'),
    rowTotalGroup: node.string('rowTotalGroup') || undefined,
    columnTotalGroup: node.string('columnTotalGroup') || undefined,
    contents: readContents(node, ...CONTENTS),
  };
}

function readTitleCell(node: XmlNode, readContents: ContentsReader): CrosstabTitleCell {
  return {
    ...node.source,
    height: node.integer('height') ?? 0,
    contentsPosition: node.choice(COLUMN_POSITIONS, 'contentsPosition') ?? 'Left',
    contents: readContents(node, ...CONTENTS),
  };
}

export function readCrosstab(node: XmlNode, readChildren: ChildReader): Crosstab {
  const readContents = contentsReader(readChildren);
  const data = node.child('crosstabDataset', 'dataset');
  const titleCell = node.child('titleCell');
  return {
    ...readElementBase(node, readBox(node.child('box'))),
    kind: 'crosstab',
    repeatColumnHeaders: node.flag('repeatColumnHeaders') ?? true,
    repeatRowHeaders: node.flag('repeatRowHeaders') ?? true,
    columnBreakOffset: node.integer('columnBreakOffset') ?? 10,
    runDirection: node.choice(['LTR', 'RTL'], 'runDirection') ?? 'LTR',
    ignoreWidth: node.flag('ignoreWidth'),
    horizontalPosition: node.choice(['Left', 'Center', 'Right'], 'horizontalPosition'),
    parameters: node.all('crosstabParameter', 'parameter').map((parameter) => ({
      ...readNamedExpression(parameter),
      className: parameter.word('class') ?? 'java.lang.String',
    })),
    parametersMap: readExpression(node, 'parametersMapExpression'),
    dataset: readElementDataset(data?.unwrap('dataset')),
    dataPreSorted: data?.flag('dataPreSorted') ?? false,
    titleCell: titleCell && readTitleCell(titleCell, readContents),
    headerCell: readContents(node, 'crosstabHeaderCell', 'headerCell'),
    rowGroups: node.all('rowGroup').map((group) => readRowGroup(group, readContents)),
    columnGroups: node.all('columnGroup').map((group) => readColumnGroup(group, readContents)),
    measures: node.all('measure').map(readMeasure),
    cells: node.all('crosstabCell', 'cell').map((cell) => readCell(cell, readContents)),
    whenNoDataCell: readContents(node, 'whenNoDataCell'),
  };
}
