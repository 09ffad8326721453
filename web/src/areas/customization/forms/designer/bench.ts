import i18next from 'i18next';
import { useState } from 'react';
import { labelOf } from '../../../../kit/fields/field.js';
import { translationOf } from '../../../../kit/form/translate-layout.js';
import type { Schema } from '../../../../metadata/schema.js';
import { genericLayout, isRequired, scopesOf, sourcesOf, toggleRequired, type Design } from '../design/design.js';
import { findFaults } from '../design/find-faults.js';
import {
  elementAt,
  gapBeside,
  insert,
  parentOf,
  remove,
  type Edit,
  type Element,
  type Place,
} from '../design/layout-tree.js';
import type { DesignState } from '../design/use-design.js';

export interface BenchOptions {
  readonly state: DesignState;
  /** All the fields that the form can show, as the renderer gets them. */
  readonly schema: Schema;
  /** What is required whatever the form says. */
  readonly demanded: Schema;
  /** The entity or form whose messages label the fields. */
  readonly scope: string;
}

/** What is being dragged: an element of the layout, or a new one from the palette. */
export interface Dragged {
  readonly element: Element;
  readonly from?: Place;
}

/** What the designer's panels share: the layout, what is selected in it, and the ways to change it. */
export function useBench({ state: { design, change }, schema, demanded, scope }: BenchOptions) {
  const layout = design.uiSchema?.elements ? design.uiSchema : genericLayout(schema);
  const sources = sourcesOf(schema, scope);
  const [chosen, select] = useState<Place>();
  const [dragged, setDragged] = useState<Dragged>();
  const selected = chosen?.length && elementAt(layout, chosen) ? chosen : undefined;
  const sourceOf = (element: Element) => sources.find((source) => source.scope === element.scope);

  /** The generic layout is written down with the first change, or it would go on following the fields. */
  const update = (changes: Partial<Design>) => change({ uiSchema: layout, ...changes });
  function apply(edit: Edit | undefined, changes?: Partial<Design>) {
    if (!edit) return;
    update({ ...changes, uiSchema: edit.layout });
    select(edit.place);
  }
  function add(element: Element, changes?: Partial<Design>) {
    const outermost = selected && element.type !== 'HorizontalLayout' && element.elements && [(selected[0] ?? 0) + 1];
    const gap =
      element.type === 'Category' && selected ? [...selected, Infinity] : outermost || gapBeside(layout, selected);
    apply(insert(layout, gap, element), changes);
  }
  /** What is taken off the form is no longer required by it. */
  function takeOff(place: Place) {
    const rest = remove(layout, place);
    const [before, kept] = [scopesOf(layout), scopesOf(rest)];
    const gone = sources.filter((source) => before.includes(source.scope) && !kept.includes(source.scope));
    const freed = gone.filter((source) => isRequired(design.schema, source) && !isRequired(demanded, source));
    const previous = place.at(-1) ? [...parentOf(place), (place.at(-1) ?? 0) - 1] : parentOf(place);
    apply(
      { layout: rest, place: elementAt(rest, place) ? place : previous },
      { schema: freed.reduce(toggleRequired, design.schema) },
    );
  }
  function nameOf(element: Element): string {
    const source = sourceOf(element);
    const own = translationOf(element) ?? element.text ?? element.label;
    if (typeof own === 'string' && own !== '') return own;
    return source ? labelOf(source.field) : (element.scope?.split('/').at(-1) ?? kindOf(element));
  }
  const faults = findFaults(layout, schema, scope);
  return {
    design,
    schema,
    demanded,
    layout,
    sources,
    faults,
    selected,
    dragged,
    select,
    setDragged,
    sourceOf,
    nameOf,
    update,
    apply,
    add,
    takeOff,
  };
}

export type Bench = ReturnType<typeof useBench>;

export function kindOf({ type }: Element): string {
  return i18next.t(i18next.exists(`designer.kind.${type}`) ? `designer.kind.${type}` : 'designer.kind.Group');
}
