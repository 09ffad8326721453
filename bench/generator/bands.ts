import { cellsOf, field, label, logo, markedUpField, panel, placement, rule, type Area } from './elements.js';
import { box, type Draft } from './looks.js';
import { amount, condition, rowValue, text } from './values.js';
import { textOf, xml, type Xml } from './xml.js';

const ADDRESS_LINE = 16;

/** Makes the elements of one line of a band. */
export type LineMaker = (draft: Draft, area: Area) => Xml[];

export const valuesLine: LineMaker = (draft, area) =>
  cellsOf(draft, area, 6).map((cell) => field(draft, cell, rowValue(draft.dice)));

export const labelsLine: LineMaker = (draft, area) => cellsOf(draft, area, 6).map((cell) => label(draft, cell));

export const letterheadLine: LineMaker = (draft, area) =>
  cellsOf(draft, area, 3).map((cell) => {
    const make = draft.dice.pick(label, label, logo, markedUpField, undefined, undefined);
    return make ? make(draft, cell) : field(draft, cell, rowValue(draft.dice));
  });

/** Lines of an address, of which the empty ones are closed up. */
function addressBlock(draft: Draft, area: Area): Xml {
  const { dice } = draft;
  const closesUp = { isRemoveLineWhenBlank: dice.chance(85) };
  const lines = Array.from({ length: Math.floor((area.height - 4) / ADDRESS_LINE) }, (_, index) => {
    const place = {
      x: 0,
      y: index * ADDRESS_LINE,
      width: area.width - 10,
      height: ADDRESS_LINE,
      isRemoveLineWhenBlank: true,
    };
    const shown = text(dice.pick('$F{name}', '$F{category}', '$F{isPaid}.booleanValue() ? $F{name} : null', '""'));
    return field({ ...draft, isUpperLine: true }, place, shown, { isBlankWhenNull: true });
  });
  return xml('frame', {}, placement(draft, area, closesUp), box(draft, 50), ...lines);
}

export function totalsLine(variable: string, group?: string): LineMaker {
  return (draft, area) => {
    const [first, ...others] = cellsOf(draft, area, 3);
    const evaluationTime = draft.dice.maybe(25, group ? 'Group' : 'Report', 'Report', 'Page', 'Column', 'Band', 'Auto');
    const settings = { evaluationTime, evaluationGroup: evaluationTime === 'Group' ? group : undefined };
    return [
      label(draft, first!),
      ...others.map((cell) => field(draft, cell, amount(draft.dice, `$V{${variable}}`), settings)),
    ];
  };
}

export const pageNumberLine: LineMaker = (draft, area) => {
  const width = Math.floor(area.width / 2);
  return [
    field(draft, { ...area, width }, text('"Page " + $V{PAGE_NUMBER} + " of"')),
    field(draft, { ...area, x: area.x + width, width }, text('" " + $V{PAGE_NUMBER}'), { evaluationTime: 'Report' }),
  ];
};

function framed(makeLine: LineMaker, draft: Draft, area: Area): Xml {
  // The most that the frame's own padding and its style's can take.
  const inside = { x: 0, y: 0, width: area.width - 10, height: area.height - 4 };
  return xml('frame', {}, placement(draft, area), box(draft, 50), ...makeLine(draft, inside));
}

/** Stacks the lines, with the rules, panels and slips of the mouse that bands have when they are drawn by hand. */
export function band(draft: Draft, width: number, lines: readonly LineMaker[]): Xml {
  const { dice, isLegacy } = draft;
  const elements: Xml[] = [];
  let y = dice.pick(0, 0, 0, 2, 5, -1);
  if (lines.includes(letterheadLine) && dice.chance(30)) {
    const height = dice.pick(36, 52, 60);
    elements.push(addressBlock({ ...draft, isUpperLine: true }, { x: 0, y, width: Math.floor(width / 2), height }));
    y += height;
  }
  for (const [index, makeLine] of lines.entries()) {
    const line = { ...draft, isUpperLine: index < lines.length - 1 };
    const area = { x: dice.pick(0, 0, 0, -2, 5), y, width, height: dice.pick(12, 14, 15, 16, 20, 20, 20, 30) };
    if (dice.chance(10)) elements.push(panel(line, area));
    if (area.height >= 20 && dice.chance(15)) elements.push(framed(makeLine, line, area));
    else if (dice.chance(5)) elements.push(xml('elementGroup', {}, ...makeLine(line, area)));
    else elements.push(...makeLine(line, area));
    y += area.height + dice.pick(0, 0, 0, 1, 4);
  }
  if (dice.chance(35)) elements.push(rule(draft, { x: 0, y: y++, width, height: dice.pick(1, 1, 0) }));
  const splitType = dice.maybe(80, 'Stretch', 'Stretch', 'Stretch', 'Stretch', 'Prevent', 'Immediate');
  return xml(
    'band',
    { height: y + dice.pick(0, 0, 1, 6), ...(isLegacy ? { isSplitAllowed: splitType !== 'Prevent' } : { splitType }) },
    textOf('printWhenExpression', condition(dice, 6)),
    ...elements,
  );
}
