import {
  CALCULATIONS,
  INCREMENT_TYPES,
  RESET_TYPES,
  type Calculation,
  type DatasetRun,
  type ElementDataset,
  type ReturnValue,
  type RunArguments,
} from '../design/dataset.js';
import { readCondition, readExpression, readNamedExpression } from './expression.js';
import { warnOfJavaHook } from './java-hooks.js';
import { readProperties } from './properties.js';
import type { XmlNode } from './xml-node.js';

export function readCalculation(node: XmlNode): Calculation {
  warnOfJavaHook(node, 'incrementerFactoryClass');
  return node.choice(CALCULATIONS, 'calculation') ?? 'Nothing';
}

export function readReturnValues(node: XmlNode): ReturnValue[] {
  return node.all('returnValue').map((value) => ({
    ...value.source,
    toVariable: value.required('toVariable'),
    calculation: readCalculation(value),
    fromVariable: value.string('subreportVariable', 'fromVariable'),
    expression: readExpression(value, 'expression'),
  }));
}

export function readRunArguments(node: XmlNode): RunArguments {
  return {
    parametersMap: readExpression(node, 'parametersMapExpression'),
    parameters: node.all('subreportParameter', 'datasetParameter', 'parameter').map(readNamedExpression),
    connection: readExpression(node, 'connectionExpression'),
    dataSource: readExpression(node, 'dataSourceExpression'),
    returnValues: readReturnValues(node),
  };
}

export function readDatasetRun(node: XmlNode): DatasetRun {
  node.ignore('uuid');
  return {
    ...node.source,
    ...readRunArguments(node),
    subDataset: node.required('subDataset'),
    properties: readProperties(node),
  };
}

export function readResetAndIncrement(node: XmlNode | undefined): Omit<ElementDataset, 'incrementWhen' | 'run'> {
  const resetType = node?.choice(RESET_TYPES, 'resetType', 'datasetResetType') ?? 'Report';
  const incrementType = node?.choice(INCREMENT_TYPES, 'incrementType') ?? 'None';
  // Designers leave a group's name behind when the type is changed.
  node?.ignore('resetGroup', 'incrementGroup');
  return {
    resetType,
    resetGroup: resetType === 'Group' ? node?.required('resetGroup') : undefined,
    incrementType,
    incrementGroup: incrementType === 'Group' ? node?.required('incrementGroup') : undefined,
  };
}

export function readElementDataset(node: XmlNode | undefined): ElementDataset {
  const run = node?.child('datasetRun');
  return {
    ...readResetAndIncrement(node),
    incrementWhen: node && readCondition(node, 'incrementWhenExpression'),
    run: run && readDatasetRun(run),
  };
}
