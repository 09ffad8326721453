import { refuse, type BpmnElement } from './bpmn-element.js';
import type { Behaviour, Trigger } from './graph.js';
import { readValue } from './read-expression.js';
import { namedHandlers, readFormKey, readServiceTask } from './read-task.js';

const TIMER_FORMS = { timeDuration: 'duration', timeDate: 'date', timeCycle: 'cycle' } as const;

export function definitionOf(event: BpmnElement): BpmnElement | undefined {
  const [definition, second] = [...event.children('eventDefinitions'), ...event.children('eventDefinitionRef')];
  return second ? refuse('an event with several definitions is not supported; use one event for each') : definition;
}

function readTimer(definition: BpmnElement): Trigger {
  for (const [property, form] of Object.entries(TIMER_FORMS)) {
    const value = readValue(definition.child(property)?.text('body'));
    if (value) return { kind: 'timer', form, value };
  }
  return refuse('the timer has no timeDuration, timeDate or timeCycle');
}

/** A message or signal with no name goes by its id, or else by that of the element that uses it. */
function nameOf(declared: BpmnElement | undefined, user: BpmnElement) {
  return readValue(declared?.shortText('name') ?? declared?.id ?? user.id);
}

export function readMessage(element: BpmnElement, holder: BpmnElement = element): Trigger {
  const message = holder.child('messageRef');
  const correlationKey = readValue(message?.extension('subscription')?.text('correlationKey'));
  return { kind: 'message', name: nameOf(message, element), correlationKey };
}

function readError(definition: BpmnElement): Trigger {
  const error = definition.child('errorRef');
  return {
    kind: 'error',
    code: error?.shortText('errorCode') ?? error?.id,
    codeVariable: definition.setting('errorCodeVariable', 'errorVariableName'),
    messageVariable: definition.setting('errorMessageVariable'),
  };
}

function readTrigger(event: BpmnElement, allowed: readonly Trigger['kind'][]): Trigger {
  const definition = definitionOf(event) ?? refuse('the event does not say what it waits for');
  switch (allowed.find((kind) => definition.type === `${kind}EventDefinition`)) {
    case 'timer':
      return readTimer(definition);
    case 'message':
      return readMessage(event, definition);
    case 'signal':
      return { kind: 'signal', name: nameOf(definition.child('signalRef'), event) };
    case 'error':
      return readError(definition);
    case undefined:
      return refuse(`<${definition.type}> is not supported here`);
  }
}

export function readStartEvent(event: BpmnElement): Behaviour {
  const trigger = definitionOf(event) && readTrigger(event, ['timer', 'message', 'signal', 'error']);
  return { kind: 'start', trigger, interrupts: event.flag('isInterrupting'), formKey: readFormKey(event) };
}

export function readBoundaryEvent(event: BpmnElement): Behaviour {
  return {
    kind: 'boundary',
    attachedTo: event.child('attachedToRef')?.id ?? refuse('it is attached to no activity'),
    trigger: readTrigger(event, ['timer', 'message', 'signal', 'error']),
    interrupts: event.flag('cancelActivity'),
  };
}

export function readCatchEvent(event: BpmnElement): Behaviour {
  if (definitionOf(event)?.type === 'linkEventDefinition') return { kind: 'pass' };
  return { kind: 'catch', trigger: readTrigger(event, ['timer', 'message', 'signal']) };
}

/** An end event or an intermediate throw event. */
export function readThrowEvent(event: BpmnElement): Behaviour {
  const definition = definitionOf(event);
  if (!definition || definition.type === 'linkEventDefinition') return { kind: 'pass' };
  if (definition.type === 'terminateEventDefinition') return { kind: 'terminate' };
  if (definition.type === 'messageEventDefinition') return readSending(event, definition);
  return { kind: 'throw', trigger: readTrigger(event, ['signal', 'error']) };
}

/** What names a message and no handler sends the message to another process. Anything else is a handler's work. */
export function readSending(element: BpmnElement, definition?: BpmnElement): Behaviour {
  const holder = definition ?? element;
  const namesHandler = [element, holder].some((each) => namedHandlers(each).length > 0);
  if (namesHandler || !holder.child('messageRef')) return readServiceTask(element, definition);
  return { kind: 'throw', trigger: readMessage(element, holder) };
}
