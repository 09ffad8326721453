import type { FontFace } from '../../fonts/font-face.js';
import type { Raster } from '../../print/raster.js';
import { embedImage } from './embed-image.js';
import { EmbeddedFont } from './embedded-font.js';
import type { PdfFile } from './pdf-file.js';
import { pdfNumber, reference } from './syntax.js';

/** The fonts, images and opacities of a document, each stored once however many pages use it. */
export class SharedResources {
  readonly file: PdfFile;
  private readonly warn: (message: string) => void;
  private readonly fontsObject: number;
  private readonly opacitiesObject: number;
  private readonly fonts = new Map<FontFace, EmbeddedFont>();
  private readonly opacities = new Map<string, string>();
  private readonly imagesByBytes = new WeakMap<Uint8Array, number | undefined>();
  private readonly imagesByDigest = new Map<string, number | undefined>();

  constructor(file: PdfFile, warn: (message: string) => void) {
    this.file = file;
    this.warn = warn;
    this.fontsObject = file.reserve();
    this.opacitiesObject = file.reserve();
  }

  /** The entries that every page's resource dictionary has. */
  get entries(): string {
    return `/Font ${reference(this.fontsObject)}/ExtGState ${reference(this.opacitiesObject)}`;
  }

  fontOf(face: FontFace): EmbeddedFont {
    let font = this.fonts.get(face);
    if (!font) this.fonts.set(face, (font = new EmbeddedFont(face, this.fonts.size + 1)));
    return font;
  }

  /** The name of a graphics state that sets the fill's (`ca`) or the stroke's (`CA`) opacity. */
  opacityName(key: 'ca' | 'CA', opacity: number): string {
    const state = `<</${key} ${pdfNumber(Math.round(opacity * 1000) / 1000)}>>`;
    if (!this.opacities.has(state)) this.opacities.set(state, `/G${this.opacities.size}`);
    return this.opacities.get(state)!;
  }

  /** The image's object, or nothing if it is damaged. */
  imageOf(raster: Raster): number | undefined {
    if (!this.imagesByBytes.has(raster.bytes)) {
      // Loaded here, because a report without images starts a few milliseconds sooner without it.
      const digest = process.getBuiltinModule('node:crypto').createHash('sha256').update(raster.bytes).digest('base64');
      if (!this.imagesByDigest.has(digest)) this.imagesByDigest.set(digest, this.embed(raster));
      this.imagesByBytes.set(raster.bytes, this.imagesByDigest.get(digest));
    }
    return this.imagesByBytes.get(raster.bytes);
  }

  write(): void {
    const fonts = [...this.fonts.values()].map((font) => font.write(this.file));
    this.file.write(`<<${fonts.join('')}>>`, this.fontsObject);
    this.file.write(`<<${[...this.opacities].map(([state, name]) => name + state).join('')}>>`, this.opacitiesObject);
  }

  private embed(raster: Raster): number | undefined {
    try {
      return embedImage(this.file, raster);
    } catch (error) {
      this.warn(`${(error as Error).message} Its place (${raster.width} x ${raster.height} pixels) is left blank.`);
      return undefined;
    }
  }
}
