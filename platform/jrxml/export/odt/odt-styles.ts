import type { FontFace } from '../../fonts/font-face.js';
import { LEAD_HEIGHT } from '../flow/flow-page.js';
import { fontNameOf, genericFamilyOf } from '../flow/font-names.js';
import { escapeXml } from '../zip/escape-xml.js';

export const length = (points: number) => `${Math.round(points * 100) / 100}pt`;

type Family = 'paragraph' | 'text' | 'table' | 'table-column' | 'table-row' | 'table-cell' | 'graphic';

const GENERIC_FAMILIES = { monospace: 'modern', serif: 'roman', 'sans-serif': 'swiss' };
/** The lengths of a dash and of the gap after it, in pen widths. */
const DASHES = { Dashed: [5, 3], Dotted: [1, 1] };

/** The styles, fonts and page sizes that a document uses, each once. */
export class OdtStyles {
  private readonly automatic = new Map<string, string>();
  private readonly fonts = new Map<string, string>();
  private readonly pages = new Map<string, string>();

  nameOf(family: Family, properties: string, attributes = ''): string {
    const definition = `style:family="${family}"${attributes}>${properties}`;
    let name = this.automatic.get(definition);
    if (!name) this.automatic.set(definition, (name = `s${this.automatic.size + 1}`));
    return name;
  }

  fontOf(face: FontFace): string {
    const name = fontNameOf(face);
    if (!this.fonts.has(name)) this.fonts.set(name, GENERIC_FAMILIES[genericFamilyOf(face)]);
    return name;
  }

  masterPageOf(width: number, height: number): string {
    const layout =
      `fo:page-width="${length(width)}" fo:page-height="${length(height)}" fo:margin-top="0pt" fo:margin-bottom="0pt"` +
      ` fo:margin-left="0pt" fo:margin-right="0pt" style:print-orientation="${width > height ? 'landscape' : 'portrait'}"`;
    if (!this.pages.has(layout))
      this.pages.set(layout, this.pages.size === 0 ? 'Standard' : `Page${this.pages.size + 1}`);
    return this.pages.get(layout)!;
  }

  /** What comes before the body in content.xml. */
  forContent(): string {
    const fonts = [...this.fonts].map(
      ([name, generic]) =>
        `<style:font-face style:name="${name}" svg:font-family="'${name}'" style:font-family-generic="${generic}"/>`,
    );
    const styles = [...this.automatic].map(
      ([definition, name]) => `<style:style style:name="${name}" ${definition}</style:style>`,
    );
    return (
      `<office:font-face-decls>${fonts.join('')}</office:font-face-decls>` +
      `<office:automatic-styles>${styles.join('')}</office:automatic-styles>`
    );
  }

  /** The content of styles.xml. */
  forStyles(locale: { language: string; country: string }): string {
    const pages = [...this.pages];
    const layouts = pages.map(
      ([layout, name]) =>
        `<style:page-layout style:name="${name}Layout"><style:page-layout-properties ${layout}/></style:page-layout>`,
    );
    const masters = pages.map(
      ([, name]) => `<style:master-page style:name="${name}" style:page-layout-name="${name}Layout"/>`,
    );
    return (
      `<office:styles>${namedStyles(locale)}</office:styles>` +
      `<office:automatic-styles>${layouts.join('')}</office:automatic-styles>` +
      `<office:master-styles>${masters.join('')}</office:master-styles>`
    );
  }
}

/** OpenDocument has each of a font's properties three times: for Latin, East Asian and other scripts. */
export const forAllScripts = (name: string, value: string, latinPrefix = 'fo') =>
  ` ${latinPrefix}:${name}="${value}" style:${name}-asian="${value}" style:${name}-complex="${value}"`;

function namedStyles({ language, country }: { language: string; country: string }): string {
  const dashes = Object.entries(DASHES).map(
    ([name, [dash, gap]]) =>
      `<draw:stroke-dash draw:name="${name}" draw:style="rect" draw:dots1="1" draw:dots1-length="${dash}00%" draw:distance="${gap}00%"/>`,
  );
  return (
    '<style:default-style style:family="paragraph"><style:paragraph-properties style:text-autospace="none"' +
    ' style:punctuation-wrap="simple" style:writing-mode="lr-tb"/><style:text-properties fo:font-family="Arial"' +
    ` fo:font-size="10pt" style:letter-kerning="false" fo:language="${escapeXml(language || 'none')}"` +
    ` fo:country="${escapeXml(country || 'none')}"/></style:default-style>` +
    '<style:style style:name="Standard" style:family="paragraph"/>' +
    '<style:style style:name="Spacer" style:family="paragraph" style:parent-style-name="Standard">' +
    `<style:paragraph-properties fo:line-height="${length(LEAD_HEIGHT)}"/>` +
    `<style:text-properties${forAllScripts('font-size', '2pt')}/></style:style>` +
    `<style:style style:name="Frame" style:family="graphic"/>${dashes.join('')}`
  );
}
