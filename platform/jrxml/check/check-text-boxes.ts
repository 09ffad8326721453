import { allElements } from '../design/walk.js';
import { Faults } from '../faults.js';
import { loadStyleSheet } from '../style/style-sheet.js';
import type { Template } from '../template.js';
import { textRules } from '../text/text-rules.js';
import { Typesetter } from '../text/typesetter.js';

const CUT_TEXT = textRules('CutText', () => undefined);

/** A box lower than one line prints nothing. That often comes of a substituted font being a little taller. */
export async function checkTextBoxes({ design, fonts, faults, resources, limits }: Template): Promise<void> {
  const templates = design.templates.flatMap(
    (place) =>
      /^"([^"]*)"$/
        .exec(place.text)
        ?.slice(1)
        .map((location) => ({ location, place })) ?? [],
  );
  // Faults of the styles are the compiler's to report.
  const styles = await loadStyleSheet(design, templates, {
    resources,
    limits,
    faults: new Faults({ onError: () => {} }),
  });
  const typesetter = new Typesetter(fonts, () => {});
  for (const element of allElements(design)) {
    const isFixed =
      element.kind === 'staticText'
        ? element.text.trim() !== ''
        : element.kind === 'textField' && element.textAdjust === 'CutText';
    if (
      element.kind === 'elementGroup' ||
      !isFixed ||
      element.stretchType !== 'NoStretch' ||
      element.width <= 0 ||
      element.height <= 0
    )
      continue;
    const style = { ...styles.styleOf(element, element.kind).base, markup: 'none' as const };
    if (typesetter.layout('x', style, element.width, element.height, element.height, CUT_TEXT).end > 0) continue;
    faults.warn('layout', 'the box is too small for one line of its font, so it is left blank', element);
  }
}
