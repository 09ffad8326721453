import type { FontFace } from '../../fonts/font-face.js';
import type { Raster } from '../../print/raster.js';
import { writeInkSpace } from './archive.js';
import { embedImage } from './embed-image.js';
import { EmbeddedFont } from './embedded-font.js';
import type { PdfFile, PdfObject } from './pdf-file.js';
import type { PdfSettings } from './settings.js';

/** The fonts, images and opacities of a document, each stored once however many pages use it. */
export class SharedResources {
  readonly file: PdfFile;
  /** Every page's resource dictionary refers to these two. */
  readonly fonts: PdfObject;
  readonly opacities: PdfObject;
  readonly isArchive: boolean;
  private readonly warn: (message: string) => void;
  private readonly fontsByFace = new Map<FontFace, EmbeddedFont>();
  private readonly imagesByBytes = new WeakMap<Uint8Array, PdfObject | undefined>();
  private readonly imagesByDigest = new Map<string, PdfObject | undefined>();

  constructor(file: PdfFile, settings: PdfSettings, warn: (message: string) => void) {
    this.isArchive = settings.archivePart !== undefined;
    this.file = file;
    this.warn = warn;
    this.fonts = file.reserve();
    this.opacities = file.reserve();
  }

  fontOf(face: FontFace): EmbeddedFont {
    let font = this.fontsByFace.get(face);
    if (!font) this.fontsByFace.set(face, (font = new EmbeddedFont(face, this.fontsByFace.size + 1)));
    return font;
  }

  /** The name of a graphics state that sets the fill's (`ca`) or the stroke's (`CA`) opacity. */
  opacityName(key: 'ca' | 'CA', opacity: number): string {
    const thousandths = Math.round(opacity * 1000) || 0;
    this.opacities.data[key + thousandths] ??= { [key]: thousandths / 1000 };
    return key + thousandths;
  }

  /** The image's object, or nothing if it is damaged. */
  imageOf(raster: Raster): PdfObject | undefined {
    if (!this.imagesByBytes.has(raster.bytes)) {
      // Loaded here, because a report without images starts a few milliseconds sooner without it.
      const digest = process.getBuiltinModule('node:crypto').createHash('sha256').update(raster.bytes).digest('base64');
      if (!this.imagesByDigest.has(digest)) this.imagesByDigest.set(digest, this.embed(raster));
      this.imagesByBytes.set(raster.bytes, this.imagesByDigest.get(digest));
    }
    return this.imagesByBytes.get(raster.bytes);
  }

  write(): void {
    for (const font of this.fontsByFace.values()) Object.assign(this.fonts.data, font.write(this.file));
    this.fonts.end();
    this.opacities.end();
  }

  private embed(raster: Raster): PdfObject | undefined {
    try {
      return embedImage(this.file, raster, () => (this.isArchive ? writeInkSpace(this.file) : 'DeviceCMYK'));
    } catch (error) {
      this.warn(`${(error as Error).message} Its place (${raster.width} x ${raster.height} pixels) is left blank.`);
      return undefined;
    }
  }
}
