import type { Properties } from '../../print/page.js';
import { escapeXml } from './escape-xml.js';

export const METADATA_NAMES = ['title', 'subject', 'author', 'keywords', 'application', 'creator'] as const;

/** `creator` is PDF's word for the application. */
export type Metadata = Readonly<Partial<Record<(typeof METADATA_NAMES)[number], string>>>;

/** The `metadata.*` export properties of the first of these formats that has each. */
export function metadataOf(properties: Properties, formats: readonly string[]): Metadata {
  const valuesOf = (name: string) =>
    formats.map((format) => properties[`net.sf.jasperreports.export.${format}.metadata.${name}`]);
  return Object.fromEntries(METADATA_NAMES.map((name) => [name, valuesOf(name).find(Boolean)]));
}

/** An element for each text that is there. */
export function textElements(textsByTag: Readonly<Record<string, string | undefined>>): string {
  return Object.entries(textsByTag)
    .map(([tag, text]) => (text ? `<${tag}>${escapeXml(text)}</${tag}>` : ''))
    .join('');
}
