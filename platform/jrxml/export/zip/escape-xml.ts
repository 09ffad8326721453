export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};
/** Markup, and all that is outside XML's characters or is white space that a parser would change. */
const SPECIAL = /[&<>"]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const MAYBE_SPECIAL = /[&<>"]|[^ -\ud7ff]/;

/** Text for an element, or for an attribute in double quotes. Characters that XML cannot carry are dropped. */
export function escapeXml(text: string): string {
  return MAYBE_SPECIAL.test(text) ? text.replace(SPECIAL, (character) => ENTITIES[character] ?? '') : text;
}
