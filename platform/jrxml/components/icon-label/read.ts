import type { TextField } from '../../design/index.js';
import { TemplateError } from '../../faults.js';
import { readTextField } from '../../read/elements.js';
import type { XmlNode } from '../../read/xml-node.js';

const SHARES = { Left: 0, Top: 0, Center: 0.5, Middle: 0.5, Right: 1, Bottom: 1 };

export interface IconLabel {
  readonly label: TextField;
  readonly icon: TextField;
  readonly isIconFirst: boolean;
  readonly fillsWidth: boolean;
  readonly fillsHeight: boolean;
  /** The shares of the spare room that lie to the left of and above the two texts. */
  readonly across: number;
  readonly down: number;
}

export function readIconLabel(node: XmlNode): IconLabel {
  const fill = node.choice(['None', 'Horizontal', 'Vertical', 'Both'], 'labelFill');
  return {
    label: readPart(node, 'label'),
    icon: readPart(node, 'icon'),
    isIconFirst: node.choice(['Start', 'End'], 'iconPosition') === 'Start',
    fillsWidth: fill === 'Horizontal' || fill === 'Both',
    fillsHeight: fill === 'Vertical' || fill === 'Both',
    across: SHARES[node.choice(['Left', 'Center', 'Right'], 'horizontalAlignment', 'hAlign') ?? 'Left'],
    down: SHARES[node.choice(['Top', 'Middle', 'Bottom'], 'verticalAlignment', 'vAlign') ?? 'Top'],
  };
}

function readPart(node: XmlNode, name: string): TextField {
  const field = node.child(name)?.child('textField') ?? node.child(`${name}TextField`);
  if (!field) throw new TemplateError(`the icon label has no ${name}`, node);
  return readTextField(field);
}
