import { refuse, type BpmnElement } from './bpmn-element.js';
import type { Mapping, Node, Passing } from './graph.js';
import { readValue, variableNamed } from './read-expression.js';

const targetOf = (element: BpmnElement, attribute: string) =>
  element.shortText(attribute) ?? refuse(`a <${element.type}> has no ${attribute}`);

/** Zeebe's `ioMapping`, and Camunda 7's `inputOutput`. */
export function readMappings(element: BpmnElement): Pick<Node, 'inputs' | 'outputs' | 'hidesResult'> {
  const entries = ['ioMapping', 'inputOutput'].flatMap((type) => element.extension(type)?.children() ?? []);
  const outputs = entries.filter((entry) => entry.type.startsWith('output'));
  return {
    inputs: entries.filter((entry) => entry.type.startsWith('input')).map(readMapping),
    outputs: outputs.map(readMapping),
    hidesResult: outputs.some((entry) => entry.isZeebe),
  };
}

function readMapping(entry: BpmnElement): Mapping {
  if (entry.isZeebe) return { target: targetOf(entry, 'target'), value: readValue(entry.text('source') ?? '') };
  const target = targetOf(entry, 'name');
  const [inner] = entry.children();
  if (inner) refuse(`the parameter '${target}' holds a <${inner.type}>, which is not supported; write an expression`);
  return { target, value: readValue(entry.text('$body') ?? '') };
}

/** Flowable's and Camunda 7's `field`, and Zeebe's `header`. */
export function readFields(element: BpmnElement): Mapping[] {
  const fields = element.extensions('field').map((field) => {
    const text = field.text('stringValue') ?? field.text('expression') ?? field.children()[0]?.text('$body');
    return { target: targetOf(field, 'name'), value: readValue(text ?? '') };
  });
  const headers = (element.extension('taskHeaders')?.children() ?? []).map((header) => ({
    target: targetOf(header, 'key'),
    value: { language: 'juel' as const, source: `\${'${(header.text('value') ?? '').replace(/['\\]/g, '\\$&')}'}` },
  }));
  return [...fields, ...headers];
}

/** A call activity passes every variable, unless it lists some or says otherwise. */
export function readPassing(element: BpmnElement, direction: 'in' | 'out'): Passing {
  const entries = element.extensions(direction).filter((entry) => !entry.text('businessKey'));
  const mappings = entries.filter((entry) => !entry.text('variables')).map(readPassedVariable);
  const propagation = direction === 'in' ? 'propagateAllParentVariables' : 'propagateAllChildVariables';
  const { inputs, hidesResult } = readMappings(element);
  if (element.extension('calledElement')?.flag(propagation) === false) {
    return direction === 'in' ? { all: false, mappings: inputs } : { all: hidesResult === true, mappings };
  }
  const inherits = direction === 'in' && element.setting('inheritVariables') === 'true';
  return { all: inherits || mappings.length === 0 || mappings.length < entries.length, mappings };
}

function readPassedVariable(entry: BpmnElement): Mapping {
  const value = readValue(entry.text('sourceExpression')) ?? variableNamed(targetOf(entry, 'source'));
  return { target: targetOf(entry, 'target'), value };
}
