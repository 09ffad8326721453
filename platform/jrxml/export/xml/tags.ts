import { escapeXml } from '../zip/escape-xml.js';

/** One that is undefined is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export function attributesOf(attributes: Attributes): string {
  let text = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) text += ` ${name}="${typeof value === 'string' ? escapeXml(value) : value}"`;
  }
  return text;
}

/** An element on lines of its own. `children` are such lines, one level deeper. */
export function tag(depth: number, name: string, attributes: Attributes, children = ''): string {
  const indent = '\t'.repeat(depth);
  const start = `${indent}<${name}${attributesOf(attributes)}`;
  return children === '' ? `${start}/>\n` : `${start}>\n${children}${indent}</${name}>\n`;
}

/** As `tag`, but nothing for an element that would say nothing. */
export function optionalTag(depth: number, name: string, attributes: Attributes, children = ''): string {
  const isEmpty = children === '' && Object.values(attributes).every((value) => value === undefined);
  return isEmpty ? '' : tag(depth, name, attributes, children);
}

/** A character that XML cannot carry becomes a question mark, as in JasperReports. */
export function characterData(text: string): string {
  const valid = text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '?');
  return `<![CDATA[${valid.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
}

/** The schema's defaults are not written. */
export const unless = <Value>(value: Value, standard: Value): Value | undefined =>
  value === standard ? undefined : value;

export const decimal = (value: number) => Math.round(value * 1e6) / 1e6;
