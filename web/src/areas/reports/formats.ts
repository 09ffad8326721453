import i18next from 'i18next';
import type { Schema } from '../../metadata/schema.js';

/** The most asked for first. */
export const FORMATS = ['pdf', 'xlsx', 'docx', 'csv', 'ods', 'odt', 'rtf', 'html', 'txt', 'xml'] as const;

export type Format = (typeof FORMATS)[number];

export const formatLabel = (format: string) => i18next.t(`reports.format.${format}`, format.toUpperCase());

export const formatSchema = (): Schema => ({
  type: 'string',
  title: i18next.t('reports.format'),
  default: 'pdf',
  oneOf: FORMATS.map((format) => ({ const: format, title: formatLabel(format) })),
});
