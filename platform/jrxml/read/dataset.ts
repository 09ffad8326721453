import {
  FOOTER_POSITIONS,
  type Declaration,
  type Field,
  type Parameter,
  type Query,
  type SortField,
  type Variable,
} from '../design/dataset.js';
import type { Dataset, Group } from '../design/report.js';
import { readCalculation, readResetAndIncrement } from './dataset-run.js';
import { readCondition, readExpression } from './expression.js';
import { warnOfJavaHook } from './java-hooks.js';
import { readAllProperties, readProperties } from './properties.js';
import { readSection } from './sections.js';
import type { XmlNode } from './xml-node.js';

function readDeclaration(node: XmlNode): Declaration {
  return { ...node.source, name: node.required('name'), className: node.word('class') ?? 'java.lang.String' };
}

function readParameter(node: XmlNode): Parameter {
  return {
    ...readDeclaration(node),
    properties: readProperties(node),
    description: node.child('parameterDescription', 'description')?.text.trim() || undefined,
    isForPrompting: node.word('isForPrompting', 'forPrompting')?.toLowerCase() !== 'false',
    nestedClassName: node.word('nestedType', 'nestedTypeName'),
    defaultValue: readExpression(node, 'defaultValueExpression'),
    evaluationTime: node.choice(['Early', 'Late'], 'evaluationTime'),
  };
}

function readField(node: XmlNode): Field {
  const description = node.child('fieldDescription', 'description')?.text.trim() || undefined;
  return { ...readDeclaration(node), ...readAllProperties(node), description };
}

function readVariable(node: XmlNode): Variable {
  node.ignore('variableDescription', 'description');
  return {
    ...readDeclaration(node),
    ...readResetAndIncrement(node),
    calculation: readCalculation(node),
    expression: readExpression(node, 'variableExpression', 'expression'),
    initialValue: readExpression(node, 'initialValueExpression'),
  };
}

function readSortField(node: XmlNode): SortField {
  return {
    ...node.source,
    name: node.required('name'),
    order: node.choice(['Ascending', 'Descending'], 'order') ?? 'Ascending',
    type: node.choice(['Field', 'Variable'], 'type') ?? 'Field',
  };
}

function readQuery(node: XmlNode | undefined): Query | undefined {
  return node && { ...node.source, language: node.word('language')?.toLowerCase() ?? 'sql', text: node.text.trim() };
}

function readGroup(node: XmlNode): Group {
  return {
    ...node.source,
    name: node.required('name'),
    expression: readExpression(node, 'groupExpression', 'expression'),
    header: readSection(node.child('groupHeader')),
    footer: readSection(node.child('groupFooter')),
    startNewColumn: node.flag('startNewColumn') ?? false,
    startNewPage: node.flag('startNewPage') ?? false,
    resetPageNumber: node.flag('resetPageNumber') ?? false,
    reprintHeaderOnEachPage: node.flag('reprintHeaderOnEachPage') ?? false,
    reprintHeaderOnEachColumn: node.flag('reprintHeaderOnEachColumn') ?? false,
    minHeightToStartNewPage: node.integer('minHeightToStartNewPage') ?? 0,
    minDetailsToStartFromTop: node.integer('minDetailsToStartFromTop') ?? 0,
    footerPosition: node.choice(FOOTER_POSITIONS, 'footerPosition') ?? 'Normal',
    keepTogether: node.flag('keepTogether') ?? false,
    preventOrphanFooter: node.flag('preventOrphanFooter') ?? false,
  };
}

function warnOfScriptlets(node: XmlNode): void {
  warnOfJavaHook(node, 'scriptletClass');
  for (const scriptlet of node.all('scriptlet')) {
    warnOfJavaHook(scriptlet, 'scriptletClass', 'class');
    scriptlet.ignoreRest();
  }
}

/** Reads a subdataset, or the main dataset from the root element. */
export function readDataset(node: XmlNode): Dataset {
  node.ignore('uuid');
  warnOfScriptlets(node);
  return {
    ...node.source,
    ...readAllProperties(node),
    name: node.required('name'),
    parameters: node.all('parameter').map(readParameter),
    query: readQuery(node.child('queryString', 'query')),
    fields: node.all('field').map(readField),
    sortFields: node.all('sortField').map(readSortField),
    variables: node.all('variable').map(readVariable),
    filter: readCondition(node, 'filterExpression'),
    groups: node.all('group').map(readGroup),
    resourceBundle: node.word('resourceBundle'),
    whenResourceMissing: node.choice(['Null', 'Empty', 'Key', 'Error'], 'whenResourceMissingType') ?? 'Null',
  };
}
