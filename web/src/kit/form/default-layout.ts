import type { ControlElement, Layout, UISchemaElement } from '@jsonforms/core';
import type { Schema } from '../../metadata/schema.js';

const ADDRESS = ['street', 'postalCode', 'city', 'region', 'countryCode'];

/** What names a record leads and prose trails, whatever order its schema has. */
const LEADING = ['code', 'number', 'username', 'name', 'itemCode', 'outputItemCode', 'partnerCode', 'kind', 'type'];
const TRAILING = ['validFrom', 'validTo', 'description', 'note', 'notes'];

export function inUsualOrder(names: readonly string[]): string[] {
  const others = names.filter((name) => !LEADING.includes(name) && !TRAILING.includes(name));
  return [...LEADING, ...others, ...TRAILING].filter((name) => names.includes(name));
}

export function controlOf(name: string, within = '#'): ControlElement {
  return { type: 'Control', scope: `${within}/properties/${name.replaceAll('~', '~0').replaceAll('/', '~1')}` };
}

export function gridOf(names: readonly string[], within?: string): Layout {
  return { type: 'VerticalLayout', options: { grid: true }, elements: names.map((name) => controlOf(name, within)) };
}

/** For a schema that comes with no layout: its plain fields in a grid, then the address, then lists and objects. */
export function defaultLayout({ properties = {} }: Schema, addressLabel: string): UISchemaElement {
  const names = inUsualOrder(Object.keys(properties));
  const nested = names.filter((name) => (properties[name]?.items ?? properties[name])?.properties);
  const address = ADDRESS.every((name) => name in properties) ? ADDRESS : [];
  const plain = names.filter((name) => !nested.includes(name) && !address.includes(name));
  // A custom entity has nothing else, so its custom fields need no heading.
  if (names.join() === 'ext') return gridOf(Object.keys(properties.ext?.properties ?? {}), '#/properties/ext');
  const elements = [
    ...(plain.length > 0 ? [gridOf(plain)] : []),
    ...(address.length > 0 ? [{ ...gridOf(address), label: addressLabel }] : []),
    ...nested.map((name) => controlOf(name)),
  ];
  return { type: 'VerticalLayout', elements };
}
