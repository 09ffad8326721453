import { refuse, type BpmnElement } from './bpmn-element.js';
import type { Behaviour, Node } from './graph.js';
import {
  readBoundaryEvent,
  readCatchEvent,
  readMessage,
  readSending,
  readStartEvent,
  readThrowEvent,
} from './read-event.js';
import { readLoop } from './read-loop.js';
import { readMappings } from './read-mappings.js';
import { readCallActivity, readServiceTask, readUserTask } from './read-task.js';

const READERS = new Map(
  Object.entries<(element: BpmnElement) => Behaviour>({
    startEvent: readStartEvent,
    boundaryEvent: readBoundaryEvent,
    intermediateCatchEvent: readCatchEvent,
    intermediateThrowEvent: readThrowEvent,
    endEvent: readThrowEvent,
    task: () => ({ kind: 'pass' }),
    manualTask: () => ({ kind: 'pass' }),
    serviceTask: readServiceTask,
    businessRuleTask: readServiceTask,
    sendTask: readSending,
    receiveTask: (element) => ({ kind: 'catch', trigger: readMessage(element) }),
    userTask: readUserTask,
    scriptTask: () => refuse('scripts are never run; use a service task with a handler'),
    exclusiveGateway: () => ({ kind: 'exclusive' }),
    parallelGateway: () => ({ kind: 'parallel' }),
    inclusiveGateway: () => ({ kind: 'inclusive' }),
    eventBasedGateway: () => ({ kind: 'eventGateway' }),
    subProcess: (element) => ({ kind: 'subprocess', isTriggeredByEvent: element.flag('triggeredByEvent') ?? false }),
    callActivity: readCallActivity,
  }),
);

/** They carry code or behaviour, so passing over them would change what the process does. */
const UNSUPPORTED_EXTENSIONS = [
  'executionListener',
  'executionListeners',
  'taskListener',
  'taskListeners',
  'script',
  'connector',
];

export function refuseUnsupportedExtensions(element: BpmnElement): void {
  const found = UNSUPPORTED_EXTENSIONS.find((type) => element.extension(type));
  if (found) refuse(`<${found}> is not supported; use a service task with a handler`);
}

export function readNode(element: BpmnElement, container: string): Node {
  const read = READERS.get(element.type) ?? refuse('this kind of element is not supported');
  refuseUnsupportedExtensions(element);
  return {
    ...read(element),
    ...readMappings(element),
    id: element.shortText('id') ?? refuse('it has no id'),
    type: element.type,
    name: element.text('name')?.replace(/\s+/g, ' '),
    container,
    loop: readLoop(element),
    pausesBefore: element.setting('asyncBefore', 'async') === 'true',
    pausesAfter: element.setting('asyncAfter', 'asyncLeave') === 'true',
  };
}
