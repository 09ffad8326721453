import { words } from './data.js';
import { box, colours, outline, STYLE_NAMES, textLook, type Draft } from './looks.js';
import { condition, text, type Shown } from './values.js';
import { textOf, xml, type Attributes, type Xml } from './xml.js';

export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly isRemoveLineWhenBlank?: boolean | undefined;
}

export const LOGO = 'logo.png';

export function placement({ dice, isLegacy, isUpperLine }: Draft, area: Area, behaviour: Attributes = {}): Xml {
  const stretchTypes = isLegacy ? [] : ['ContainerHeight', 'ElementGroupHeight'];
  const attributes = {
    style: dice.maybe(20, ...STYLE_NAMES),
    ...colours(dice),
    ...area,
    positionType: dice.maybe(area.y > 0 ? 60 : 15, 'Float'),
    stretchType: dice.maybe(
      isUpperLine ? 0 : 25,
      'RelativeToBandHeight',
      'RelativeToTallestObject',
      'NoStretch',
      ...stretchTypes,
    ),
    isRemoveLineWhenBlank: area.isRemoveLineWhenBlank ?? dice.maybe(12, true),
    isPrintWhenDetailOverflows: dice.maybe(8, true),
    isPrintRepeatedValues: dice.maybe(3, false),
    ...behaviour,
  };
  return xml('reportElement', attributes, textOf('printWhenExpression', condition(dice, 10)));
}

export function label(draft: Draft, area: Area): Xml {
  const content = words(draft.dice, 1, 3) + draft.dice.pick('', '', ':');
  return xml('staticText', {}, placement(draft, area), box(draft, 35), textLook(draft), textOf('text', content));
}

export function field(draft: Draft, area: Area, shown: Shown, settings: Attributes = {}, markup?: string): Xml {
  const { dice, isLegacy } = draft;
  const stretching =
    isLegacy || dice.chance(70)
      ? { isStretchWithOverflow: dice.maybe(55, true) }
      : { textAdjust: dice.pick('StretchHeight', 'StretchHeight', 'ScaleFont') };
  return xml(
    'textField',
    { ...stretching, pattern: shown.pattern, isBlankWhenNull: dice.maybe(60, true, true, false), ...settings },
    placement(draft, area),
    box(draft, 35),
    textLook(draft, markup),
    textOf('textFieldExpression', shown.source, { class: isLegacy ? shown.className : undefined }),
  );
}

export function markedUpField(draft: Draft, area: Area): Xml {
  const { dice, isLegacy } = draft;
  const markup = isLegacy ? 'styled' : dice.pick('html', 'html', 'styled');
  const plain = () => words(dice, 1, 8).replaceAll('&', '&amp;');
  const pieces = dice.times(1, 4, () =>
    dice.pick(
      plain(),
      `<b>${plain()}</b>`,
      `<i>${plain()}</i>`,
      `<u>${plain()}</u>`,
      '<br/>',
      `<font color='#990000'>${plain()}</font>`,
    ),
  );
  return field(draft, area, text(`"${pieces.join(' ')}"`), {}, markup);
}

export function rule(draft: Draft, area: Area): Xml {
  const { dice } = draft;
  const behaviour = {
    positionType: dice.maybe(60, 'Float', 'FixRelativeToBottom'),
    stretchType: undefined,
    style: undefined,
  };
  return xml('line', { direction: dice.maybe(10, 'BottomUp') }, placement(draft, area, behaviour), outline(draft));
}

export function panel(draft: Draft, area: Area): Xml {
  return xml('rectangle', { radius: draft.dice.maybe(30, 0, 5, 10) }, placement(draft, area), outline(draft));
}

export function logo(draft: Draft, area: Area): Xml {
  const { dice } = draft;
  const attributes = {
    scaleImage: dice.maybe(
      50,
      'FillFrame',
      'RetainShape',
      'Clip',
      ...(draft.isLegacy ? [] : ['RealSize', 'RealHeight']),
    ),
    hAlign: dice.maybe(40, 'Left', 'Center', 'Right'),
    vAlign: dice.maybe(30, 'Top', 'Middle', 'Bottom'),
    onErrorType: 'Blank',
  };
  const source = dice.pick(`"${LOGO}"`, `"images/${LOGO}"`, `"C:\\\\reports\\\\${LOGO}"`, '"absent.png"');
  return xml(
    'image',
    attributes,
    placement(draft, area),
    box(draft, 15),
    textOf('imageExpression', source, { class: draft.isLegacy ? 'java.lang.String' : undefined }),
  );
}

/** Splits an area into cells side by side. */
export function cellsOf({ dice }: Draft, area: Area, most: number): Area[] {
  const shares = dice.times(1, Math.max(1, Math.min(most, Math.floor(area.width / 60))), () => dice.between(2, 6));
  const unit = area.width / shares.reduce((sum, share) => sum + share);
  let x = area.x;
  return shares.map((share) => {
    const cell = { ...area, x, width: Math.floor(share * unit) };
    x += cell.width;
    return cell;
  });
}
