// Finds the text boxes in which we must differ, because JasperReports' PDF lacks what its own fill put there.
// That it does is read from JasperReports' files alone, so no fault of ours can earn an excuse.

const TOLERANCE = 1.5; // points
/** Such as a French number, whose digits are grouped by a space that some fonts lack. */
const WORD_WITH_RARE_SPACES = /\S+(?:[\u2000-\u200a\u202f]\S+)+/g;
const BEYOND_LATIN_1 = /[^\0-\xff]/g;

const within = ({ x, y, width, height }, glyphs) =>
  glyphs.filter(
    (glyph) => glyph.x >= x - TOLERANCE && glyph.x < x + width && glyph.y > y && glyph.y <= y + height + TOLERANCE,
  );

const spell = (glyphs) => glyphs.map(({ char }) => char).join('');
const withoutSpaces = (text) => text.replace(/\s/g, '');

/** The glyphs that spell the text in drawing order, among those of other elements that overlap it. */
function runOf(text, glyphs) {
  const start = spell(glyphs).indexOf(text);
  return start < 0 ? undefined : glyphs.slice(start, start + text.length);
}

/** What JasperReports drew of a box, if it lost a stretching field's end or a character that the font lacks. */
function remainsOf(box, page) {
  const text = withoutSpaces(box.text);
  const glyphs = within(box, page.glyphs);
  const whole = runOf(text, glyphs);
  if (whole) {
    const printed = spell(within(box, page.characters));
    return box.text.match(WORD_WITH_RARE_SPACES)?.some((word) => printed.includes(withoutSpaces(word))) && whole;
  }
  const drawn = new Set(spell(glyphs));
  const drawable = text.replace(BEYOND_LATIN_1, (character) => (drawn.has(character) ? character : ''));
  let { length } = drawable;
  while (box.stretches && !runOf(drawable.slice(0, length), glyphs)) length--;
  return runOf(drawable.slice(0, length), glyphs);
}

function startAlike([theirs], [ours]) {
  return !theirs || (Math.abs(theirs.y - ours.y) <= TOLERANCE && Math.abs(theirs.size - ours.size) <= 0.5);
}

/**
 * `texts` are the boxes of JasperReports' fill; `expected` and `actual` the pages of the two PDFs. A box counts only if
 * we print its whole text inside it, from the same baseline and in the same size. `glyphs` are that text's, in both.
 */
export function boxesWithLostText(texts, expected, actual) {
  if (expected.length !== actual.length) return [];
  return texts.flatMap((box) => {
    const theirs = remainsOf(box, expected[box.page]);
    const ours = theirs && runOf(withoutSpaces(box.text), within(box, actual[box.page].glyphs));
    return ours && startAlike(theirs, ours) ? [{ ...box, glyphs: [...theirs, ...ours] }] : [];
  });
}
