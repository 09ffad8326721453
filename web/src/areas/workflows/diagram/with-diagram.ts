const MODEL = 'http://www.omg.org/spec/BPMN/20100524/MODEL';

/** A model that can be drawn, and which of its diagrams shows the process. One that has none is laid out here. */
export async function withDiagram(xml: string, processKey: string): Promise<{ xml: string; diagramId?: string }> {
  const model = new DOMParser().parseFromString(xml, 'application/xml');
  const all = (within: Document | Element, name: string) => [...within.getElementsByTagNameNS('*', name)];
  const process = all(model, 'process').find(({ id }) => id === processKey);
  if (!process) return { xml };
  const ownIds = new Set([...process.children].map(({ id }) => id));
  const showsProcess = (diagram: Element) =>
    all(diagram, 'BPMNShape').some((shape) => ownIds.has(shape.getAttribute('bpmnElement') ?? '?'));
  const diagram = all(model, 'BPMNDiagram').find(showsProcess);
  if (diagram) return { xml, diagramId: diagram.id || undefined };

  for (const other of ['process', 'collaboration', 'BPMNDiagram'].flatMap((name) => all(model, name))) {
    if (other !== process) other.remove();
  }
  linkNodesToFlows(process);
  const { layoutProcess } = await import('bpmn-auto-layout');
  return { xml: await layoutProcess(new XMLSerializer().serializeToString(model)) };
}

/** The layout follows each node's `incoming` and `outgoing`, which BPMN lets a model leave out. */
function linkNodesToFlows(process: Element): void {
  const all = (name: string) => [...process.getElementsByTagNameNS(MODEL, name)];
  for (const link of [...all('incoming'), ...all('outgoing')]) link.remove();
  const nodes = new Map(all('*').map((node) => [node.id, node]));
  for (const flow of all('sequenceFlow')) {
    for (const [end, name] of Object.entries({ targetRef: 'incoming', sourceRef: 'outgoing' })) {
      const link = process.ownerDocument.createElementNS(MODEL, name);
      link.textContent = flow.id;
      nodes.get(flow.getAttribute(end) ?? '?')?.append(link);
    }
  }
}
