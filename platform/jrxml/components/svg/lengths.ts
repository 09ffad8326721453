const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const LENGTH = new RegExp(`^(${NUMBER.source})\\s*([a-z%]*)$`, 'i');
const PIXELS_PER_UNIT = new Map([
  ['', 1],
  ['px', 1],
  ['pt', 96 / 72],
  ['pc', 16],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
]);
const LARGEST = 1e9;

export const DEFAULT_FONT_SIZE = 16;

/** False for NaN too. Beyond this range a number means nothing on a page, and no exporter could write it. */
export function isDrawable(value: number): boolean {
  return Math.abs(value) <= LARGEST;
}

export function numbersIn(text: string | null | undefined): number[] {
  return (text?.match(NUMBER) ?? []).map(Number).filter(isDrawable);
}

/** In pixels; a percentage is taken of `whole`. Undefined if absent or malformed, as SVG then uses the default. */
export function parseLength(
  text: string | null | undefined,
  whole: number,
  fontSize = DEFAULT_FONT_SIZE,
): number | undefined {
  const [, amount, writtenUnit = ''] = LENGTH.exec(text?.trim() ?? '') ?? [];
  const unit = writtenUnit.toLowerCase();
  const relative = unit === '%' ? whole / 100 : unit === 'em' ? fontSize : unit === 'ex' ? fontSize / 2 : NaN;
  const length = Number(amount) * (PIXELS_PER_UNIT.get(unit) ?? relative);
  return isDrawable(length) ? length : undefined;
}

/** An opacity or a gradient offset, from 0 to 1. */
export function parseShare(text: string | undefined): number | undefined {
  const share = parseLength(text, 1);
  return share === undefined ? undefined : Math.min(1, Math.max(0, share));
}
