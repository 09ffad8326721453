import { Resolve, type JsonSchema } from '@jsonforms/core';
import type { Schema } from '../../../../metadata/schema.js';
import { isRequired, scopesOf, sourcesOf, type Source } from './design.js';
import { elementsOf, isWithin, type Element, type Place } from './layout-tree.js';
import { scopeOfRule } from './rules.js';

/** Each kind has the message `designer.fault.<kind>`. */
export interface Fault {
  readonly kind: 'unknown-field' | 'unknown-rule-field' | 'unnamed-tab' | 'required-conditional' | 'required-missing';
  readonly place?: Place;
  readonly source?: Source;
}

/** What would make the form impossible to fill in, or to store. */
export function findFaults(layout: Element, schema: Schema, messageScope?: string): Fault[] {
  const exists = (scope?: string) => !scope || Resolve.schema(schema as JsonSchema, scope, schema as JsonSchema);
  const required = sourcesOf(schema, messageScope).filter((source) => isRequired(schema, source) && needsInput(source));
  const all = elementsOf(layout);
  const ruled = all.filter(({ element }) => element.rule);
  const placed = all.flatMap(({ element, place }): Fault | [] => {
    if (!exists(element.scope)) return { kind: 'unknown-field', place };
    if (!exists(scopeOfRule(element.rule))) return { kind: 'unknown-rule-field', place };
    if (element.type === 'Category' && !element.label) return { kind: 'unnamed-tab', place };
    const isConditional = ruled.some((outer) => isWithin(place, outer.place));
    const isNeeded = required.some(({ scope }) => scope === element.scope);
    return isNeeded && isConditional ? { kind: 'required-conditional', place } : [];
  });
  const scopes = scopesOf(layout);
  // A record's screen appends the custom fields that its layout leaves out, and a task does not ask for them.
  const missing = required.filter(
    ({ scope, isCustom }) => !isCustom && !scopes.some((own) => `${own}/`.startsWith(`${scope}/`)),
  );
  return [...placed, ...missing.map((source): Fault => ({ kind: 'required-missing', source }))];
}

const needsInput = ({ schema }: Source) => !schema.readOnly && schema.default === undefined;
