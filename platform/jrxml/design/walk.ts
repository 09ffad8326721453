import type { Child } from './elements.js';
import type { ReportDesign } from './report.js';
import type { Source } from './source.js';
import type { StyleAttributes } from './style.js';

function collect(value: unknown, nodes: object[]): object[] {
  if (Array.isArray(value) || value instanceof Map) {
    for (const item of value.values()) collect(item, nodes);
  } else if (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype) {
    nodes.push(value);
    collect(Object.values(value), nodes);
  }
  return nodes;
}

/** Every element, however deep in frames, tables and crosstabs. */
export function allElements(design: ReportDesign): Child[] {
  return collect(design, []).filter((node): node is Child => 'kind' in node && 'ownStyle' in node);
}

/** What every style, conditional style, element and cell states about its look. */
export function allLooks(design: ReportDesign): { place: Source; look: StyleAttributes }[] {
  const nodes = collect(design, []) as (Source & { ownStyle?: StyleAttributes; attributes?: StyleAttributes })[];
  return nodes.flatMap((place) => {
    const look = place.ownStyle ?? place.attributes;
    return look ? [{ place, look }] : [];
  });
}
