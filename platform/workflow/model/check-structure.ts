import { refuse } from './bpmn-element.js';
import type { Flow, Node } from './graph.js';
import type { ProcessModel } from './process-model.js';
import { expressionsIn, isLiteral } from './read-expression.js';

const ACTIVITY = /^(task|\w+Task|subProcess|callActivity)$/;

const isEventSubprocess = (node?: Node) => node?.kind === 'subprocess' && node.isTriggeredByEvent;

export function checkFlow(flow: Flow, model: ProcessModel): void {
  const source = model.find(flow.source);
  const target = model.find(flow.target);
  if (!source || source.container !== target?.container)
    refuse('it must join two elements of one process or subprocess');
  if (source.type === 'endEvent' || isEventSubprocess(source)) refuse(`no flow may leave '${source.id}'`);
  if (target.kind === 'start' || target.kind === 'boundary' || isEventSubprocess(target)) {
    refuse(`no flow may lead to '${target.id}'`);
  }
  if (source.kind === 'eventGateway' && target.kind !== 'catch') {
    refuse('after an event gateway must come a catch event or a receive task');
  }
}

export function checkNode(node: Node, model: ProcessModel): void {
  if (node.kind === 'start') checkStart(node, model);
  if (node.kind === 'boundary') {
    const host = model.find(node.attachedTo);
    if (host?.container !== node.container || !ACTIVITY.test(host.type))
      refuse('it must be attached to an activity beside it');
  }
  if (node.kind === 'eventGateway' && model.outgoing.of(node.id).length === 0) refuse('no event follows it');
  if (node.kind === 'subprocess' && model.starts.of(node.id).length === 0) {
    const isEmpty = !model.graph.nodes.some((other) => other.container === node.id);
    if (!isEmpty) refuse('it has no start event');
  }
}

function checkStart(start: Node, model: ProcessModel): void {
  const holder = model.find(start.container);
  const { trigger } = start;
  if (isEventSubprocess(holder)) {
    if (!trigger) refuse('an event subprocess must start with a timer, message, signal or error');
  } else if (!trigger) {
    if (model.plainStart(start.container) !== start) refuse('only one start event may wait for nothing');
  } else if (holder || trigger.kind === 'error') {
    refuse(`a ${trigger.kind} can start only ${trigger.kind === 'error' ? '' : 'a process or '}an event subprocess`);
  } else if (!expressionsIn({ ...trigger, correlationKey: undefined }).every(isLiteral)) {
    refuse('what starts a process must be plain text, as there are no variables yet');
  }
}
