import type { Area } from './break-line.js';
import { isInsideCharacter, lastBreak } from './break-opportunities.js';
import type { Fit } from './fit-lines.js';
import { type FaceSource, MeasuredText, sumOf } from './measured-text.js';
import { plainText, sliceText, type StyledText } from './styled-text.js';
import type { TextRules } from './text-rules.js';

/** The text that fitted, with its last line filled to the last character or ended by a suffix, as the rules ask. */
export function truncate(fit: Fit, area: Area, rules: TextRules, faces: FaceSource): StyledText {
  const { text, advances, pieces, source } = fit.measured;
  const last = fit.lines.at(-1)!.segments.at(-1)!;
  const { format } = pieces[fit.measured.pieceIndexAt(Math.max(last.start, last.end - 1))]!;
  const suffix = new MeasuredText(plainText(rules.truncationSuffix, format), faces);

  const { leftIndent, rightIndent } = area.paragraph;
  let room = area.width - leftIndent - rightIndent - last.x - sumOf(suffix.advances, 0, suffix.text.length);
  let end = last.start;
  while (end < text.length && text[end] !== '\n' && (room -= advances[end]!) >= 0) end++;
  if (room < 0 && !rules.truncatesAtCharacter) end = lastBreak(text, last.start, end, text.length);
  while (end > last.start && isInsideCharacter(text, end)) end--;

  const kept = sliceText(source, fit.start, end);
  const whole = kept.text + suffix.text;
  return { text: whole, spans: [...kept.spans, { end: whole.length, format }] };
}
