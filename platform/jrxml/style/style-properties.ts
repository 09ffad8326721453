import type { Properties } from '../design/source.js';
import type { StyleAttributes } from '../design/style.js';
import { Faults, type Place } from '../faults.js';
import { readStyleAttributes } from '../read/styles.js';
import { XmlNode } from '../read/xml-node.js';

const PREFIX = 'net.sf.jasperreports.style.';

export function styleProperties(properties: Properties): [string, string][] {
  return [...properties].filter(([name, value]) => name.startsWith(PREFIX) && value);
}

/** `box.left.pen.lineWidth` is the attribute `lineWidth` of `<box><leftPen>`, and `box.left.padding` is `leftPadding`. */
function pathOf(property: string): string[] {
  const name = property.slice(PREFIX.length);
  return name.replace(/\b(top|left|bottom|right)\.p(en|adding)/, '$1P$2').split('.');
}

function toNode(tag: string, entries: [string[], string][], place: Place, faults: Faults): XmlNode {
  const attributes = new Map(
    entries.filter(([path]) => path.length === 1).map(([path, value]) => [path.join(), value]),
  );
  const node = new XmlNode(tag, attributes, place.file ?? '', place.line ?? 0, faults);
  for (const child of ['box', 'paragraph', 'pen', 'topPen', 'leftPen', 'bottomPen', 'rightPen']) {
    const inner = entries.filter(([path]) => path.length > 1 && path.length <= 3 && path[0] === child);
    if (inner.length > 0)
      node.append(
        toNode(
          child,
          inner.map(([path, value]) => [path.slice(1), value]),
          place,
          faults,
        ),
      );
  }
  return node;
}

/** The `net.sf.jasperreports.style.*` properties of an element are named after the attributes of a style. */
export function attributesFromProperties(properties: Properties, place: Place): StyleAttributes {
  const entries = styleProperties(properties).map(([name, value]): [string[], string] => [pathOf(name), value]);
  return entries.length > 0 ? readStyleAttributes(toNode('style', entries, place, new Faults())) : {};
}
