import { EXPORT_PREFIX } from '../export/export-properties.js';
import { InputError, type Faults } from '../faults.js';
import type { Format } from '../formats.js';
import type { Properties } from '../print/page.js';
import type { ExportOptions, PdfOptions } from './export-options.js';

/** What the caller says of the template's properties, by their full names. */
export interface Overrides {
  /** For where the template says nothing. */
  readonly fallbacks: Properties;
  /** Null takes the template's property away. */
  readonly values: ReadonlyMap<string, string | null>;
}

type Settings = Readonly<Record<string, string | number | boolean | null | undefined>>;

const ENCRYPTED = `${EXPORT_PREFIX}pdf.encrypted`;
const CONFORMANCE = { 'PDF/A-2b': 'pdfa2b', 'PDF/A-3b': 'pdfa3b' };

/** Writers read only properties, so each option that has one becomes it. */
export function overridesOf({ properties, metadata, pdf }: ExportOptions, format: Format, faults: Faults): Overrides {
  if (pdf && format !== 'pdf') passOverPdfOptions(pdf, format, faults);
  const settings: Settings = {
    ...withPrefix(`${format}.metadata.`, metadata ?? {}),
    ...(pdf && format === 'pdf' ? pdfSettings(pdf) : {}),
  };
  const values = new Map<string, string | null>();
  for (const [given, value] of Object.entries(properties ?? {})) {
    const name = given.startsWith('net.sf.') ? given : EXPORT_PREFIX + given;
    if (name.startsWith(EXPORT_PREFIX)) values.set(name, value == null ? null : String(value));
    else faults.warn('unsupported', `'properties' sets only ${EXPORT_PREFIX}*, so ${name} is ignored`);
  }
  for (const [name, value] of Object.entries(settings))
    if (value != null) values.set(EXPORT_PREFIX + name, String(value));
  const hasPassword = ['user', 'owner'].some((role) => values.get(`${EXPORT_PREFIX}pdf.${role}.password`));
  if (hasPassword && !values.has(ENCRYPTED)) values.set(ENCRYPTED, 'true');
  // JasperReports allows nothing unless told, but a caller who gives only a password means to let its holder print.
  return { values, fallbacks: hasPassword ? { [`${EXPORT_PREFIX}pdf.permissions.allowed`]: 'ALL' } : {} };
}

export function withOverrides(properties: Properties, { fallbacks, values }: Overrides): Properties {
  const merged = [...new Map([...Object.entries({ ...fallbacks, ...properties }), ...values])];
  return Object.fromEntries(merged.filter((entry): entry is [string, string] => entry[1] !== null));
}

const asksForEncryption = (pdf: PdfOptions) => Boolean(pdf.userPassword || pdf.ownerPassword || pdf.permissions);

function passOverPdfOptions(pdf: PdfOptions, format: Format, faults: Faults): void {
  if (asksForEncryption(pdf))
    throw new InputError(`only a PDF can have passwords and permissions, and the format is ${format}`);
  faults.warn('unsupported', `the options under 'pdf' are ignored, because the format is ${format}`);
}

function pdfSettings(pdf: PdfOptions): Settings {
  return {
    'pdf.encrypted': asksForEncryption(pdf) || undefined,
    'pdf.user.password': pdf.userPassword,
    'pdf.owner.password': pdf.ownerPassword,
    'pdf.permissions.allowed': pdf.permissions?.join('|'),
    'pdf.permissions.denied': pdf.permissions && '',
    'pdfa.conformance': pdf.conformance && CONFORMANCE[pdf.conformance],
    ...withPrefix('pdf.odd.page.offset.', pdf.oddPageOffset ?? {}),
    ...withPrefix('pdf.even.page.offset.', pdf.evenPageOffset ?? {}),
  };
}

function withPrefix(prefix: string, settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [prefix + name, value]));
}
