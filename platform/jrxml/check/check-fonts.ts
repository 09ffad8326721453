import { allLooks } from '../design/walk.js';
import type { Template } from '../template.js';

/** Each substituted font is listed once, where it is first named. */
export function checkFonts({ design, fonts, faults }: Template): void {
  const seen = new Set<string>();
  for (const {
    place,
    look: { fontName },
  } of allLooks(design).sort((left, right) => left.place.line - right.place.line)) {
    if (!fontName || seen.has(fontName)) continue;
    seen.add(fontName);
    const substitute = fonts.substituteFor(fontName);
    if (substitute)
      faults.warn(
        'font',
        `the font '${fontName}' is replaced by ${substitute}; to keep it, put its TTF or OTF files beside the template`,
        place,
      );
  }
}
