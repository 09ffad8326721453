import { LIMITS } from '../limits.js';
import { refuse, type BpmnElement } from './bpmn-element.js';
import { checkFlow, checkNode } from './check-structure.js';
import type { Flow, Graph, Node } from './graph.js';
import type { Problems } from './problems.js';
import { ProcessModel } from './process-model.js';
import { definitionOf } from './read-event.js';
import { readFormula } from './read-expression.js';
import { readNode, refuseUnsupportedExtensions } from './read-node.js';

/** They document a process, and do nothing when it runs. */
const DESCRIPTIVE = ['dataObject', 'dataObjectReference', 'dataStoreReference'];

interface Placed {
  readonly element: BpmnElement;
  readonly container: BpmnElement;
}

function contentsOf(container: BpmnElement): Placed[] {
  return container
    .children('flowElements')
    .filter((element) => !DESCRIPTIVE.includes(element.type))
    .flatMap((element) => [{ element, container }, ...contentsOf(element)]);
}

const listOf = (text = '') =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

/** Turns a process into a graph, noting in `problems` every element that could not run. */
export function readProcess(process: BpmnElement, problems: Problems): Graph {
  const contents = contentsOf(process);
  const nodes: Node[] = [];
  const flows: Flow[] = [];
  for (const placed of contents) {
    const { element, container } = placed;
    problems.attempt(element, () => {
      if (element.type === 'sequenceFlow') return void flows.push(readFlow(element));
      nodes.push(readNode(element, container.id));
      flows.push(...readLink(placed));
    });
  }
  const graph = {
    key: process.id,
    name: process.text('name'),
    nodes,
    flows,
    initiatorVariable: contents.map(({ element }) => element.setting('initiator')).find(Boolean),
    starterRoles: listOf(process.setting('candidateStarterGroups')),
    starterUsers: listOf(process.setting('candidateStarterUsers')),
  };
  // An element that was refused is missing from the graph, and would be reported again through its flows.
  if (problems.isEmpty) checkGraph(process, new ProcessModel(graph), problems);
  return graph;
}

function checkGraph(process: BpmnElement, model: ProcessModel, problems: Problems): void {
  const { nodes, flows } = model.graph;
  problems.attempt(process, () => {
    refuseUnsupportedExtensions(process);
    if (!process.shortText('id')) refuse('it has no id');
    if (nodes.length > LIMITS.nodesInProcess) refuse(`it has more than ${LIMITS.nodesInProcess} elements`);
    if (!model.plainStart(process.id)) refuse('it has no start event');
  });
  for (const node of nodes) problems.attempt(node, () => checkNode(node, model));
  for (const flow of flows) problems.attempt({ id: flow.id, type: 'sequenceFlow' }, () => checkFlow(flow, model));
}

function readFlow(element: BpmnElement): Flow {
  const source = element.child('sourceRef') ?? refuse('its sourceRef names no element');
  const target = element.child('targetRef') ?? refuse('its targetRef names no element');
  refuseUnsupportedExtensions(element);
  const id = element.shortText('id') ?? `${source.id}->${target.id}`;
  const isDefault = source.child('default')?.id === id;
  const condition = isDefault ? undefined : readFormula(element.child('conditionExpression'));
  return { id, source: source.id, target: target.id, condition, isDefault };
}

function linkName(event: BpmnElement): string | undefined {
  const definition = definitionOf(event);
  return definition?.type === 'linkEventDefinition' ? (definition.text('name') ?? event.text('name') ?? '') : undefined;
}

/** A pair of link events is a flow that is not drawn. */
function readLink({ element, container }: Placed): Flow[] {
  const name = element.type === 'intermediateThrowEvent' ? linkName(element) : undefined;
  if (name === undefined) return [];
  const target = container
    .children('flowElements')
    .find((other) => other.type === 'intermediateCatchEvent' && linkName(other) === name);
  return [{ id: element.id, source: element.id, target: target?.id ?? refuse(`no event catches the link '${name}'`) }];
}
