import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type FontFace, readFaces } from './font-face.js';

/** Regular, bold, italic and bold italic. */
export type Variant = 0 | 1 | 2 | 3;

/** A font whose files are read when a text first needs them, once per process. */
export class BundledFamily {
  readonly name: string;
  private readonly files: readonly string[];
  private readonly faces: (FontFace | undefined)[] = [];

  constructor(name: string, files: readonly string[]) {
    this.name = name;
    this.files = files;
  }

  face(variant: Variant): FontFace {
    const index = variant % this.files.length;
    return (this.faces[index] ??= readFaces(this.name, readFileSync(locate(this.files[index]!)))[0]!);
  }
}

/** The build copies the two weights of Noto Sans SC beside this module, so that nobody installs all nine. */
function locate(file: string): string | URL {
  const copy = new URL(`./files/${file.slice(file.lastIndexOf('/') + 1)}`, import.meta.url);
  return existsSync(copy) ? copy : createRequire(import.meta.url).resolve(file);
}

const UPRIGHT = ['400Regular', '700Bold'];
const ALL_VARIANTS = [...UPRIGHT, '400Regular_Italic', '700Bold_Italic'];

function googleFamily(name: string, variants: readonly string[]): BundledFamily {
  const folder = `@expo-google-fonts/${name.toLowerCase().replaceAll(' ', '-')}`;
  const files = variants.map((variant) => `${folder}/${variant}/${name.replaceAll(' ', '')}_${variant}.ttf`);
  return new BundledFamily(name, files);
}

function dejaVuFamily(name: string, slant: string): BundledFamily {
  const stem = `dejavu-fonts-ttf/ttf/${name.replaceAll(' ', '')}`;
  const files = ['', '-Bold', `-${slant}`, `-Bold${slant}`].map((suffix) => `${stem}${suffix}.ttf`);
  return new BundledFamily(name, files);
}

const SANS = googleFamily('Arimo', ALL_VARIANTS);
const SERIF = googleFamily('Tinos', ALL_VARIANTS);
const MONOSPACED = googleFamily('Cousine', ALL_VARIANTS);
export const DEJAVU_SANS = dejaVuFamily('DejaVu Sans', 'Oblique');
export const THAI = googleFamily('Noto Sans Thai', UPRIGHT);
export const CHINESE = googleFamily('Noto Sans SC', UPRIGHT);

/** The first rule that matches the lower-case font name wins. */
const FAMILY_RULES: readonly (readonly [RegExp, BundledFamily])[] = [
  [/^dejavu sans$/, DEJAVU_SANS],
  [/^dejavu serif$/, dejaVuFamily('DejaVu Serif', 'Italic')],
  [/^dejavu sans mono$/, dejaVuFamily('DejaVu Sans Mono', 'Oblique')],
  [/courier|mono|consol|^cousine$/, MONOSPACED],
  [/^(liberation )?serif$|times|georgia|garamond|cambria|^tinos$/, SERIF],
];

export function bundledFamily(fontName: string): BundledFamily {
  const name = fontName.toLowerCase();
  return FAMILY_RULES.find(([pattern]) => pattern.test(name))?.[1] ?? SANS;
}

/** Java's logical names ask for no font in particular, so any family of their kind is the real thing. */
export const isLogicalFontName = (fontName: string) => /^(sansserif|serif|monospaced|dialog|)$/i.test(fontName);
