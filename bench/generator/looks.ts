import type { Dice } from './dice.js';
import { condition } from './values.js';
import { textOf, xml, type Attributes, type Xml } from './xml.js';

/** One template in the making. */
export interface Draft {
  readonly dice: Dice;
  /** It is written as iReport did before 2008: with the DTD, and attributes that are now deprecated. */
  readonly isLegacy: boolean;
  /** The line being made has others under it. Nobody stretches such a line to its band, as it would cover them. */
  readonly isUpperLine?: boolean;
  /** Subreports, by file name. */
  readonly subreports: Map<string, Xml>;
  /** The rows of tables, by parameter name. */
  readonly parameters: Record<string, object[]>;
  /** The rows of subreports, by report name. */
  readonly datasets: Record<string, object[]>;
  /** What tables need declared in the report that is being written. */
  readonly subDatasets: Xml[];
}

const FONTS = ['SansSerif', 'Arial', 'Arial', 'DejaVu Sans', 'Times New Roman', 'Serif', 'Courier New', 'Verdana'];
const INKS = ['#000000', '#333333', '#000080', '#990000', '#666666'];
const TINTS = ['#FFFFFF', '#F0F0F0', '#CCCCCC', '#E6F0FF', '#FFFFCC'];
const SIDES = ['top', 'left', 'bottom', 'right'];
const LEGACY_PENS = ['Thin', '1Point', 'None', 'Dotted', '2Point'];

export function colours(dice: Dice): Attributes {
  return {
    mode: dice.maybe(25, 'Opaque', 'Opaque', 'Transparent'),
    forecolor: dice.maybe(25, ...INKS),
    backcolor: dice.maybe(30, ...TINTS),
  };
}

function pen(dice: Dice, tag: string): Xml {
  return xml(tag, {
    lineWidth: dice.maybe(90, 0, 0.25, 0.5, 0.5, 1, 1, 2),
    lineStyle: dice.maybe(50, 'Solid', 'Solid', 'Solid', 'Dashed', 'Dotted', 'Double'),
    lineColor: dice.maybe(50, ...INKS),
  });
}

export function outline({ dice, isLegacy }: Draft): Xml | undefined {
  if (dice.chance(50)) return undefined;
  return isLegacy
    ? xml('graphicElement', { pen: dice.pick(...LEGACY_PENS) })
    : xml('graphicElement', {}, pen(dice, 'pen'));
}

export function box({ dice, isLegacy }: Draft, percent: number): Xml | undefined {
  if (!dice.chance(percent)) return undefined;
  const paddings = {
    leftPadding: dice.maybe(40, 2, 5),
    rightPadding: dice.maybe(40, 2, 5),
    topPadding: dice.maybe(20, 1, 2),
    bottomPadding: dice.maybe(15, 1, 2),
  };
  const sides = SIDES.filter(() => dice.chance(50));
  if (!isLegacy)
    return xml('box', paddings, dice.chance(40) && pen(dice, 'pen'), ...sides.map((side) => pen(dice, `${side}Pen`)));
  const borders = sides.flatMap((side) => [
    [`${side}Border`, dice.pick(...LEGACY_PENS)],
    [`${side}BorderColor`, dice.maybe(50, ...INKS)],
  ]);
  return xml('box', { ...paddings, ...Object.fromEntries(borders) });
}

function typeface(dice: Dice): Attributes {
  return {
    fontName: dice.maybe(45, ...FONTS),
    isBold: dice.maybe(35, true, true, false),
    isItalic: dice.maybe(8, true),
    isUnderline: dice.maybe(5, true),
  };
}

export function textLook({ dice, isLegacy }: Draft, markup?: string): Xml {
  const paragraph = {
    lineSpacing: dice.maybe(60, 'Single', 'Single', '1_1_2', 'Double'),
    leftIndent: dice.maybe(30, 3, 10),
    rightIndent: dice.maybe(25, 3),
    spacingBefore: dice.maybe(15, 1, 2),
  };
  return xml(
    'textElement',
    {
      textAlignment: dice.maybe(70, 'Left', 'Center', 'Center', 'Right', 'Right', 'Justified'),
      verticalAlignment: dice.maybe(55, 'Middle', 'Middle', 'Top', 'Bottom'),
      rotation: dice.maybe(4, 'None', 'None', 'Left', 'Right'),
      ...(isLegacy ? { isStyledText: markup && true, lineSpacing: paragraph.lineSpacing } : { markup }),
    },
    xml('font', { ...typeface(dice), size: dice.maybe(80, 7, 8, 8, 9, 9, 10, 10, 11, 12, 14) }),
    !isLegacy && dice.chance(15) && xml('paragraph', paragraph),
  );
}

export const STYLE_NAMES = ['cell', 'strong'];

export function styles(draft: Draft): Xml[] {
  const { dice } = draft;
  const style = (attributes: Attributes, ...children: Xml[]) =>
    xml(
      'style',
      { ...attributes, ...colours(dice), ...typeface(dice), fontSize: dice.maybe(50, 8, 9, 10) },
      !draft.isLegacy && box(draft, 40),
      ...children,
    );
  const conditional = () => xml('conditionalStyle', {}, textOf('conditionExpression', condition(dice, 100)), style({}));
  return [
    ...(dice.chance(25) ? [style({ name: 'base', isDefault: true })] : []),
    style({ name: 'cell' }, ...dice.times(0, 2, conditional)),
    style({ name: 'strong', style: dice.maybe(50, 'cell') }),
  ];
}
