import type { ModdleObject } from 'bpmn-moddle';
import { LIMITS } from '../limits.js';

/** The engines whose attributes and extension elements are understood, by their namespaces. */
const ENGINE_NAMESPACE = /activiti|flowable|camunda|operaton/;

/** Why an element cannot run. Whoever reads the element adds its name and line. */
export class Refusal extends Error {}

/** A typed view of one object of bpmn-moddle, whether of BPMN itself or of an engine's extension. */
export class BpmnElement {
  constructor(private readonly source: ModdleObject) {}

  /** The XML element's name, such as `userTask`. */
  get type(): string {
    return this.source.$descriptor.ns.localName.replace(/^./, (first) => first.toLowerCase());
  }

  get id(): string {
    return this.text('id') ?? '';
  }

  get isZeebe(): boolean {
    return this.source.$descriptor.ns.uri?.includes('zeebe') ?? false;
  }

  /** Trimmed; an empty one counts as absent. */
  text(property: string): string | undefined {
    const value = this.source[property];
    return (typeof value === 'string' && value.trim()) || undefined;
  }

  /** A text that will be stored as a key or a name. */
  shortText(property: string): string | undefined {
    return short(this.text(property));
  }

  flag(property: string): boolean | undefined {
    const value = this.source[property];
    return value === undefined ? undefined : value === true || value === 'true';
  }

  child(property: string): BpmnElement | undefined {
    return this.children(property)[0];
  }

  /** By default, the elements inside an extension element. */
  children(property = '$children'): BpmnElement[] {
    const values = [this.source[property]].flat();
    return values
      .filter((value) => typeof value === 'object' && value)
      .map((value) => new BpmnElement(value as ModdleObject));
  }

  /** An engine's attribute, such as `flowable:assignee` or `camunda:assignee`; the first of `names` that is set. */
  setting(...names: string[]): string | undefined {
    const attributes = Object.entries(this.source.$attrs ?? {});
    for (const name of names) {
      const found = attributes.find(([key]) => key.endsWith(`:${name}`) && this.isEnginePrefix(key.split(':')[0]));
      if (found?.[1].trim()) return found[1].trim();
    }
    return undefined;
  }

  extension(type: string): BpmnElement | undefined {
    return this.extensions(type)[0];
  }

  extensions(type: string): BpmnElement[] {
    const all = this.child('extensionElements')?.children('values') ?? [];
    return all.filter((each) => each.type === type && ENGINE_NAMESPACE.test(each.source.$descriptor.ns.uri ?? ''));
  }

  private isEnginePrefix(prefix = ''): boolean {
    for (let holder: ModdleObject | undefined = this.source; holder; holder = holder.$parent) {
      const namespace = holder.$attrs?.[`xmlns:${prefix}`];
      if (namespace) return ENGINE_NAMESPACE.test(namespace);
    }
    return ENGINE_NAMESPACE.test(prefix);
  }
}

export function short<Text extends string | undefined>(text: Text): Text {
  if (text && text.length > LIMITS.nameLength) {
    throw new Refusal(`'${text.slice(0, 40)}…' is longer than ${LIMITS.nameLength} characters`);
  }
  return text;
}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}
