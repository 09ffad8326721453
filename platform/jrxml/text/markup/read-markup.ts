import type { Markup } from '../../print/style.js';
import type { TextFormat } from '../../print/text-block.js';
import { plainText, type StyledText } from '../styled-text.js';
import { readHtml } from './read-html.js';
import { readRtf } from './read-rtf.js';
import { readStyled } from './read-styled.js';

export function readMarkup(
  source: string,
  markup: Markup,
  format: TextFormat,
  warn: (message: string) => void,
): StyledText {
  const text = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source;
  switch (markup) {
    case 'none':
      return plainText(text, format);
    case 'styled':
      // Data such as "R&D" is not well-formed, and prints as it stands.
      return readStyled(text, format) ?? plainText(text, format);
    case 'html':
      return readHtml(text, format);
    case 'rtf':
      if (!text.includes('{')) warn('A text with markup="rtf" is not RTF, so it is left blank.');
      return readRtf(text, format);
  }
}
