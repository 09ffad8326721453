import type { FontFace } from '../../fonts/font-face.js';
import type { Style } from '../../print/style.js';
import type { TextFormat } from '../../print/text-block.js';
import { glyphSizeOf } from '../../text/styled-text.js';
import { bordersOf, SIDES } from '../flow/boxes.js';
import { hasBorder } from '../pens.js';
import type { Bounds } from '../pictures/place-picture.js';
import { WebFonts } from './web-fonts.js';

export const points = (length: number) => `${Math.round(length * 100) / 100}pt`;

export const placeRule = ({ x, y, width, height }: Bounds) =>
  `left:${points(x)};top:${points(y)};width:${points(width)};height:${points(height)}`;

/** As fractions of the font size, upwards. */
export const SCRIPT_RISE = { normal: 0, superscript: 1 / 3, subscript: -1 / 3 };

/** The classes of a document. It is written as it is filled, so each page brings the rules that are new on it. */
export class StyleSheet {
  readonly fonts = new WebFonts();
  private readonly classes = new Map<string, string>();
  private readonly boxClasses = new WeakMap<Style, string>();
  private readonly textClasses = new WeakMap<TextFormat, Map<FontFace, string>>();
  private unwritten = '';

  /** The rules that have been added since the last call. */
  take(): string {
    const rules = this.unwritten;
    this.unwritten = '';
    return rules === '' ? '' : `<style>${rules}</style>`;
  }

  add(rule: string): void {
    this.unwritten += rule;
  }

  pageClass(width: number, height: number): string {
    const [across, down] = [points(width), points(height)];
    return this.classOf(`@page &{size:${across} ${down};margin:0}.&{page:&;width:${across}}`);
  }

  /** The background and borders. Empty if there are none. */
  boxClass(style: Style): string {
    let name = this.boxClasses.get(style);
    if (name === undefined) {
      const rules = (style.isOpaque ? `.&{background:${style.backcolor}}` : '') + borderRule(style);
      this.boxClasses.set(style, (name = rules === '' ? '' : this.classOf(rules)));
    }
    return name;
  }

  textClass(format: TextFormat, face: FontFace): string {
    let byFace = this.textClasses.get(format);
    if (!byFace) this.textClasses.set(format, (byFace = new Map<FontFace, string>()));
    if (!byFace.has(face)) byFace.set(face, this.classOf(`.&{${this.textDeclarations(format, face)}}`));
    return byFace.get(face)!;
  }

  private textDeclarations(format: TextFormat, face: FontFace): string {
    const lines = [format.isUnderline && 'underline', format.isStrikeThrough && 'line-through'].filter(Boolean);
    return [
      `font-family:${this.fonts.familiesOf(face)}`,
      `font-size:${points(glyphSizeOf(format))}`,
      `line-height:${(face.ascent + face.descent).toFixed(3)}`,
      `color:${format.color}`,
      format.isBold && 'font-weight:bold',
      format.isItalic && 'font-style:italic',
      lines.length > 0 && `text-decoration:${lines.join(' ')}`,
      format.background && `background:${format.background}`,
      format.script !== 'normal' && `vertical-align:${points(SCRIPT_RISE[format.script] * format.fontSize)}`,
    ]
      .filter(Boolean)
      .join(';');
  }

  /** In the rules, `&` stands for the name of the class. */
  private classOf(rules: string): string {
    let name = this.classes.get(rules);
    if (!name) {
      this.classes.set(rules, (name = `s${this.classes.size + 1}`));
      this.add(rules.replaceAll('&', name));
    }
    return name;
  }
}

/** A border lies on the element's edge, half outside it, and over its content. */
function borderRule({ box }: Style): string {
  if (!hasBorder(box)) return '';
  const inset = SIDES.map((side) => `${side}:${points(-box[`${side}Pen`].width / 2)}`);
  const borders = bordersOf(box).map(
    ({ side, pen }) => `border-${side}:${points(pen.width)} ${pen.style.toLowerCase()} ${pen.color}`,
  );
  return `.&::after{content:"";position:absolute;z-index:2147483647;${[...inset, ...borders].join(';')}}`;
}
