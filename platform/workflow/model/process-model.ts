import type { Flow, Graph, Node } from './graph.js';

class Groups<Item> {
  private readonly byKey = new Map<string, Item[]>();

  constructor(items: readonly Item[], keyOf: (item: Item) => string | undefined) {
    for (const item of items) {
      const key = keyOf(item);
      if (key !== undefined && !this.byKey.get(key)?.push(item)) this.byKey.set(key, [item]);
    }
  }

  of(key: string): readonly Item[] {
    return this.byKey.get(key) ?? [];
  }
}

/** A graph with the indexes that running it needs. */
export class ProcessModel {
  readonly outgoing: Groups<Flow>;
  readonly incoming: Groups<Flow>;
  /** By the id of their activity. */
  readonly boundaries: Groups<Node>;
  /** By the id of their process or subprocess. */
  readonly starts: Groups<Node>;
  /** The start events of event subprocesses, by the id of the process or subprocess that they watch over. */
  readonly eventStarts: Groups<Node>;
  private readonly nodes: ReadonlyMap<string, Node>;

  constructor(readonly graph: Graph) {
    const { nodes, flows } = graph;
    this.nodes = new Map(nodes.map((node) => [node.id, node]));
    this.outgoing = new Groups(flows, (flow) => flow.source);
    this.incoming = new Groups(flows, (flow) => flow.target);
    this.boundaries = new Groups(nodes, (node) => (node.kind === 'boundary' ? node.attachedTo : undefined));
    this.starts = new Groups(nodes, (node) => (node.kind === 'start' ? node.container : undefined));
    this.eventStarts = new Groups(nodes, (node) => {
      const holder = this.find(node.container);
      const opensHolder = node.kind === 'start' && holder?.kind === 'subprocess' && holder.isTriggeredByEvent;
      return opensHolder ? holder.container : undefined;
    });
  }

  get startFormKey(): string | undefined {
    const start = this.plainStart(this.graph.key);
    return start?.kind === 'start' ? start.formKey : undefined;
  }

  find(id: string): Node | undefined {
    return this.nodes.get(id);
  }

  node(id: string): Node {
    const node = this.nodes.get(id);
    if (!node) throw new Error(`The process '${this.graph.key}' has no element '${id}'.`);
    return node;
  }

  /** Where a start by key begins: at the start event that waits for nothing, or else at the first. */
  plainStart(container: string): Node | undefined {
    const starts = this.starts.of(container);
    return starts.find((start) => !start.trigger) ?? starts[0];
  }

  /** The nodes from which a path leads into one of a gateway's flows without passing the gateway. */
  upstreamOf(gatewayId: string, flows: readonly Flow[]): ReadonlySet<string> {
    const found = new Set(flows.map((flow) => flow.source));
    for (const id of found) {
      if (id === gatewayId) continue;
      const node = this.node(id);
      if (node.kind === 'boundary') found.add(node.attachedTo);
      for (const flow of this.incoming.of(id)) found.add(flow.source);
    }
    return found;
  }
}
