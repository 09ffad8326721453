import { bundledFamily, CHINESE, DEJAVU_SANS, isLogicalFontName, THAI, type Variant } from './bundled-fonts.js';
import { type FontFace, readFaces } from './font-face.js';

export interface FontChoice {
  readonly fontName: string;
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

const FONT_FILE = /\.(ttf|otf|ttc)$/i;
const VARIANT_SUFFIX = /[-_ ](regular|bold|(bold)?(italic|oblique))$/i;
const EXTENSION_FILES = ['fonts-extension.jar', 'fonts.jar'];
const REGULAR_SUFFIXES = ['', '-Regular'];
const OTHER_SUFFIXES = ['-Bold', '-Italic', '-BoldItalic', '-Oblique', '-BoldOblique'];

const variantOf = ({ isBold, isItalic }: Omit<FontChoice, 'fontName'>) => (+isBold + 2 * +isItalic) as Variant;
const keyOf = (fontName: string) => fontName.toLowerCase().replace(/[\s_-]/g, '');
const baseName = (path: string) => path.replace(/^.*[/\\]/s, '');

/** The fonts of one report: those that came with its template first, then the bundled ones. */
export class FontLibrary {
  private readonly families = new Map<string, (FontFace | undefined)[]>();
  private readonly ownFaces = new Set<FontFace>();

  /** Takes a .ttf, .otf or .ttc file, which answers to its family, full and file names, or a font extension .jar. */
  async addFile(name: string, bytes: Uint8Array): Promise<void> {
    if (!/\.jar$/i.test(name)) return this.addFont(name, bytes);
    const { readFontExtension } = await import('./font-extension.js');
    const { files, declarations } = await readFontExtension(name, bytes);
    for (const { family, variant, path } of declarations) {
      const file = files.get(path.replace(/^\//, ''));
      if (file) this.register(family, variant, readFaces(`${path} in ${name}`, file)[0]!);
    }
    for (const [path, file] of files) this.addFont(path, file);
  }

  /** Looks for fonts under their usual file names, in resources that cannot be listed. */
  async discover(fontNames: Iterable<string>, read: (name: string) => Promise<Uint8Array | undefined>): Promise<void> {
    const add = async (name: string) => {
      const bytes = await read(name);
      if (bytes) await this.addFile(name, bytes);
      return bytes !== undefined;
    };
    const wanted = [...new Set(fontNames)].filter((name) => !isLogicalFontName(name));
    if (wanted.length > 0) for (const name of EXTENSION_FILES) await add(name);
    for (const fontName of wanted) {
      if (FONT_FILE.test(fontName)) await add(fontName);
      else if (!this.families.has(keyOf(fontName))) await discoverFamily(fontName, add);
    }
  }

  /** The bundled family that stands in for a font that we do not have. */
  substituteFor(fontName: string): string | undefined {
    if (this.families.has(keyOf(fontName)) || isLogicalFontName(fontName)) return undefined;
    if ([CHINESE, THAI].some(({ name }) => keyOf(name) === keyOf(fontName))) return undefined;
    const { name } = bundledFamily(fontName);
    return keyOf(name) === keyOf(fontName) ? undefined : name;
  }

  /** The nearest face. The exporter thickens or slants one that lacks the weight or slant asked for. */
  faceOf(choice: FontChoice): FontFace {
    const variant = variantOf(choice);
    const own = this.families.size > 0 ? this.families.get(keyOf(choice.fontName)) : undefined;
    if (!own) return bundledFamily(choice.fontName).face(variant);
    return own[variant] ?? own[variant & 1] ?? own[variant & 2] ?? own[0] ?? own.find(Boolean)!;
  }

  /** A face that has the character, for when the chosen one lacks it. */
  fallbackFor(codePoint: number, choice: FontChoice): FontFace | undefined {
    for (const face of this.fallbacks(variantOf(choice))) if (face.glyphOf(codePoint) !== 0) return face;
    return undefined;
  }

  private *fallbacks(variant: Variant): Generator<FontFace> {
    yield DEJAVU_SANS.face(variant);
    yield DEJAVU_SANS.face((variant & 1) as Variant);
    for (const face of this.ownFaces) if (variantOf(face) === variant) yield face;
    yield* this.ownFaces;
    yield THAI.face(variant);
    yield CHINESE.face(variant);
    yield DEJAVU_SANS.face(0);
  }

  private addFont(path: string, bytes: Uint8Array): void {
    const file = baseName(path);
    for (const face of readFaces(path, bytes)) {
      const stem = file.replace(FONT_FILE, '');
      const names = [face.familyName, face.fullName, face.postScriptName, file, stem, stem.replace(VARIANT_SUFFIX, '')];
      for (const name of names) this.register(name, variantOf(face), face);
    }
  }

  private register(fontName: string, variant: Variant, face: FontFace): void {
    const key = keyOf(fontName);
    if (key === '') return;
    const family = this.families.get(key) ?? [];
    family[variant] ??= face;
    this.families.set(key, family);
    this.ownFaces.add(face);
  }
}

async function discoverFamily(fontName: string, add: (name: string) => Promise<boolean>): Promise<void> {
  for (const stem of new Set([fontName, fontName.replaceAll(' ', '')])) {
    for (const extension of ['.ttf', '.otf']) {
      for (const regular of REGULAR_SUFFIXES) {
        if (!(await add(stem + regular + extension))) continue;
        for (const suffix of OTHER_SUFFIXES) await add(stem + suffix + extension);
        return;
      }
    }
  }
}
