import type { DatasetRun } from '../design/dataset.js';
import type { ElementBase } from '../design/elements.js';
import { PRINT_ORDERS, SPLIT_TYPES } from '../design/report.js';
import {
  TABLE_SECTIONS,
  type List,
  type Table,
  type TableCell,
  type TableColumn,
  type TableRow,
  type TableSections,
} from '../design/table.js';
import { TemplateError } from '../faults.js';
import type { ChildReader } from './children.js';
import { readDatasetRun } from './dataset-run.js';
import { readCondition } from './expression.js';
import { readAllProperties, readProperties, reportDefault } from './properties.js';
import { readCellStyle } from './styles.js';
import type { XmlNode } from './xml-node.js';

const WHEN_NO_DATA_TYPES = ['Blank', 'NoDataCell', 'AllSectionsNoDetail'] as const;

function requiredChild(node: XmlNode, ...tags: string[]): XmlNode {
  const child = node.child(...tags);
  if (!child) throw new TemplateError(`<${tags[0]}> is missing`, node);
  return child;
}

function readRun(node: XmlNode): DatasetRun {
  return readDatasetRun(requiredChild(node, 'datasetRun'));
}

/** `wrapper` is the tag that holds a group's cell or row. */
function readSections<T>(node: XmlNode, wrapper: string, read: (node: XmlNode) => T): TableSections<T> {
  const byGroup = (tag: string) =>
    new Map(
      node.all(tag).flatMap((group) => {
        const name = group.required('groupName');
        const content = group.child(wrapper);
        return content ? [[name, read(content)] as const] : [];
      }),
    );
  const present = TABLE_SECTIONS.flatMap((name) => node.all(name).map((section) => [name, read(section)] as const));
  return { ...Object.fromEntries(present), groupHeaders: byGroup('groupHeader'), groupFooters: byGroup('groupFooter') };
}

function readRow(node: XmlNode): TableRow {
  return {
    ...node.source,
    printWhen: readCondition(node, 'printWhenExpression'),
    splitType: node.choice(SPLIT_TYPES, 'splitType'),
  };
}

function readCell(node: XmlNode, readChildren: ChildReader): TableCell {
  return {
    ...readCellStyle(node),
    height: node.integer('height') ?? 0,
    rowSpan: node.integer('rowSpan') ?? 1,
    properties: readProperties(node),
    children: readChildren(node),
  };
}

function readColumns(parent: XmlNode, readChildren: ChildReader): TableColumn[] {
  return parent.all('column', 'columnGroup').map((node) => {
    node.ignore('uuid');
    const column = {
      ...node.source,
      ...readAllProperties(node),
      ...readSections(node, 'cell', (cell) => readCell(cell, readChildren)),
      width: node.integer('width') ?? 0,
      printWhen: readCondition(node, 'printWhenExpression'),
    };
    if (node.tag === 'columnGroup' || node.choice(['single', 'group'], 'kind') === 'group') {
      return { ...column, kind: 'columnGroup', columns: readColumns(node, readChildren) };
    }
    const detail = node.child('detailCell');
    return { ...column, kind: 'column', detail: detail && readCell(detail, readChildren) };
  });
}

export function readTable(base: ElementBase, node: XmlNode, readChildren: ChildReader): Table {
  const detail = node.child('detail');
  const noData = node.child('noData');
  return {
    ...base,
    kind: 'table',
    run: readRun(node),
    whenNoData:
      node.choice(WHEN_NO_DATA_TYPES, 'whenNoDataType') ??
      reportDefault(node, 'components.table.when.no.data.type', WHEN_NO_DATA_TYPES) ??
      'Blank',
    columns: readColumns(node, readChildren),
    rows: { ...readSections(node, 'row', readRow), detail: detail && readRow(detail) },
    noData: noData && readCell(noData, readChildren),
  };
}

export function readList(base: ElementBase, node: XmlNode, readChildren: ChildReader): List {
  const contents = requiredChild(node, 'listContents', 'contents');
  return {
    ...base,
    kind: 'list',
    run: readRun(node),
    printOrder: node.choice(PRINT_ORDERS, 'printOrder') ?? 'Vertical',
    ignoreWidth: node.flag('ignoreWidth') ?? false,
    contents: {
      ...contents.source,
      height: contents.integer('height') ?? 0,
      width: contents.integer('width'),
      children: readChildren(contents),
    },
  };
}
