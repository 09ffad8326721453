import { LimitError } from '../../../faults.js';
import { isRecord } from '../../plain-rows.js';

/** One expression may visit this many nodes, which stops a runaway one. */
const MAX_VISITS = 50_000_000;

/** A value with the way back up from it. Its children are made once, so a node is the same object however it is reached. */
export class JsonNode {
  readonly root: JsonNode;
  private known: Map<string | number, JsonNode> | undefined;
  private visits = 0;

  constructor(
    readonly value: unknown,
    readonly parent: JsonNode | undefined,
  ) {
    this.root = parent?.root ?? this;
  }

  get isArray(): boolean {
    return Array.isArray(this.value);
  }

  /** An array's items or an object's values. */
  get children(): JsonNode[] {
    const { value } = this;
    const keys = Array.isArray(value) ? [...value.keys()] : isRecord(value) ? Object.keys(value) : [];
    return keys.flatMap((key) => this.child(key));
  }

  /** The child, if there is one. */
  child(key: string | number): JsonNode[] {
    const { value, root } = this;
    if (++root.visits > MAX_VISITS) throw new LimitError(`a JSONQL expression visits more than ${MAX_VISITS} values`);
    const isContainer = typeof key === 'number' ? Array.isArray(value) : isRecord(value);
    if (!isContainer || !Object.hasOwn(value as object, key)) return [];
    this.known ??= new Map();
    const child = this.known.get(key) ?? new JsonNode((value as Record<string, unknown>)[key], this);
    this.known.set(key, child);
    return [child];
  }

  startCounting(): void {
    this.root.visits = 0;
  }
}
