import type { Area } from './break-line.js';
import { type Fit, fitLines } from './fit-lines.js';
import { type FaceSource, MeasuredText } from './measured-text.js';
import type { StyledText } from './styled-text.js';

/** Fits the text at the largest multiple of `step` at which all of it shows; if there is none, at the smallest. */
export function scaleToFit({ text, spans }: StyledText, area: Area, step: number, faces: FaceSource): Fit {
  const largest = spans.reduce((size, { format }) => Math.max(size, format.fontSize), step);
  const fitAt = (steps: number) => {
    const scaled = spans.map(({ end, format }) => {
      const fontSize = Math.max(1, Math.round((format.fontSize / largest) * steps)) * step;
      return { end, format: { ...format, fontSize } };
    });
    return fitLines(new MeasuredText({ text, spans: scaled }, faces), 0, area);
  };

  let low = 1;
  for (let high = Math.ceil(largest / step) - 1; low < high;) {
    const middle = Math.ceil((low + high) / 2);
    if (fitAt(middle).end === text.length) low = middle;
    else high = middle - 1;
  }
  return fitAt(low);
}
