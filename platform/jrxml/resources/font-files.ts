import type { ReportDesign } from '../design/report.js';
import { allLooks } from '../design/walk.js';
import type { Faults } from '../faults.js';
import { FontLibrary } from '../fonts/font-library.js';
import type { Resources } from './resources.js';

/** Of the jars that may lie about, only those named for fonts or lying right beside the template are opened. */
const FONT_FILE = /\.(ttf|otf|ttc)$|font[^/]*\.jar$|^[^/]*\.jar$/i;
const MAX_FONT_FILES = 64;

function fontNames(design: ReportDesign): Set<string> {
  const names = allLooks(design).flatMap(({ look }) => [look.fontName, look.pdfFontName?.match(/^.*\.[ot]tf$/i)?.[0]]);
  return new Set(names.flatMap((name) => name || []));
}

/** The bundled fonts, and those among the template's resources. */
export async function loadFonts(design: ReportDesign, resources: Resources, faults: Faults): Promise<FontLibrary> {
  const fonts = new FontLibrary();
  const paths = resources.list()?.filter((path) => FONT_FILE.test(path));
  if (!paths) await fonts.discover(fontNames(design), async (name) => (await resources.find(name, design))?.bytes);
  if (paths && paths.length > MAX_FONT_FILES) {
    faults.warn('font', `only the first ${MAX_FONT_FILES} of ${paths.length} font files beside the template are read`);
  }
  for (const path of paths?.slice(0, MAX_FONT_FILES) ?? []) {
    try {
      const file = await resources.find(path);
      if (file) await fonts.addFile(file.name, file.bytes);
    } catch (error) {
      const isStrayJar = /\.jar$/i.test(path) && !/font/i.test(path);
      if (!isStrayJar) faults.warn('font', `this font is not used: ${(error as Error).message}`, { file: path });
    }
  }
  return fonts;
}
