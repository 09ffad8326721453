import { refuse, type BpmnElement } from './bpmn-element.js';
import type { Loop } from './graph.js';
import { isLiteral, readFormula, readValue, variableNamed } from './read-expression.js';

export function readLoop(activity: BpmnElement): Loop | undefined {
  const loop = activity.child('loopCharacteristics');
  if (!loop) return undefined;
  if (loop.type !== 'multiInstanceLoopCharacteristics') refuse('a standard loop is not supported; loop with a gateway');
  const zeebe = loop.extension('loopCharacteristics');
  const target = zeebe?.shortText('outputCollection');
  const value = readValue(zeebe?.text('outputElement'));
  return {
    isSequential: loop.flag('isSequential') ?? false,
    over: readRange(loop) ?? refuse('a multi-instance activity needs a collection or a loopCardinality'),
    elementVariable:
      zeebe?.text('inputElement') ?? loop.setting('elementVariable') ?? loop.child('inputDataItem')?.text('name'),
    indexVariable: loop.setting('elementIndexVariable'),
    firstIndex: zeebe ? 1 : 0,
    completionCondition: readFormula(loop.child('completionCondition')),
    output: target && value ? { target, value } : undefined,
  };
}

function readRange(loop: BpmnElement): Loop['over'] | undefined {
  const input = loop.child('loopDataInputRef');
  const text = loop.extension('loopCharacteristics')?.text('inputCollection') ?? loop.setting('collection');
  const collection = readValue(text ?? input?.text('name') ?? input?.id);
  if (collection) return isLiteral(collection) ? variableNamed(collection.source) : collection;
  const cardinality = loop.child('loopCardinality');
  const count = cardinality?.text('body') ?? '';
  return /^\d+$/.test(count) ? readValue(count) : readFormula(cardinality);
}
