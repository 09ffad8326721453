import { InputError } from '../../faults.js';
import { PDF_PERMISSIONS, type PdfPermission } from '../../options/export-options.js';
import type { PrintDocument } from '../../print/page.js';
import { ExportProperties, wrongProperty } from '../export-properties.js';

export interface Offset {
  readonly x: number;
  readonly y: number;
}

export interface Protection {
  readonly userPassword: string;
  readonly ownerPassword: string | undefined;
  readonly allowed: readonly PdfPermission[];
  readonly denied: readonly PdfPermission[];
}

export type Information = Partial<Record<'Title' | 'Author' | 'Subject' | 'Keywords' | 'Creator' | 'Producer', string>>;

/** What the document's properties ask of its PDF. */
export interface PdfSettings {
  readonly information: Information;
  readonly language: string | undefined;
  readonly displaysTitle: boolean;
  readonly printsUnscaled: boolean;
  readonly oddPageOffset: Offset;
  readonly evenPageOffset: Offset;
  readonly growsPages: boolean;
  readonly ignoresLinks: boolean;
  readonly bookmarksReports: boolean;
  readonly protection: Protection | undefined;
  /** The part of PDF/A that it conforms to, at level B. */
  readonly archivePart: 2 | 3 | undefined;
}

type Warn = (message: string) => void;

const METADATA = { Title: 'title', Author: 'author', Subject: 'subject', Keywords: 'keywords', Creator: 'creator' };
/** As UTF-16, this stays below PDF's limit of 32,767 bytes for a string. */
const MAX_METADATA_LENGTH = 16_000;
const CONFORMANCES = ['none', 'pdfa1a', 'pdfa1b', 'pdfa2a', 'pdfa2b', 'pdfa2u', 'pdfa3a', 'pdfa3b', 'pdfa3u'];

const HONOURED = [
  ...Object.values(METADATA).map((name) => `metadata.${name}`),
  ...['odd.page.offset.x', 'odd.page.offset.y', 'even.page.offset.x', 'even.page.offset.y'],
  ...['encrypted', 'user.password', 'owner.password', 'permissions.allowed', 'permissions.denied'],
  ...['display.metadata.title', 'tag.language', 'print.scaling', 'size.page.to.content'],
  ...['ignore.hyperlink', 'create.batch.mode.bookmarks', 'exclude.origin.*', 'exclude.key.*'],
  // Whatever these say, the document is compressed, its drawings are shapes, and its key is longer than 128 bits.
  ...['compressed', 'force.svg.shapes', '128.bit.key'],
];

export function readSettings(document: PrintDocument, warn: Warn): PdfSettings {
  const properties = new ExportProperties(document.properties);
  properties.warnOfIgnored('pdf', HONOURED, warn);
  properties.warnOfIgnored('pdfa', ['conformance'], warn);
  const settings: PdfSettings = {
    information: readInformation(properties, document.name),
    language: properties.text('pdf.tag.language'),
    displaysTitle: properties.flag('pdf.display.metadata.title') ?? false,
    printsUnscaled: properties.choice('pdf.print.scaling', ['default', 'none']) === 'none',
    oddPageOffset: readOffset(properties, 'odd'),
    evenPageOffset: readOffset(properties, 'even'),
    growsPages: properties.flag('pdf.size.page.to.content') ?? false,
    ignoresLinks: properties.flag('pdf.ignore.hyperlink') ?? false,
    bookmarksReports: properties.flag('pdf.create.batch.mode.bookmarks') ?? true,
    protection: readProtection(properties, warn),
    archivePart: readArchivePart(properties, warn),
  };
  if (settings.archivePart && settings.protection)
    throw new InputError('PDF/A forbids encryption; leave out either the conformance or the passwords and permissions');
  if (settings.archivePart === 2 && document.attachments?.length)
    throw new InputError('PDF/A-2b cannot carry these attachments; ask for PDF/A-3b');
  return settings;
}

function readInformation(properties: ExportProperties, reportName: string): Information {
  const entries = Object.entries(METADATA).flatMap(([key, name]): [string, string][] => {
    const given = properties.verbatim(`pdf.metadata.${name}`) ?? (key === 'Title' ? reportName : '');
    if (given.length > MAX_METADATA_LENGTH)
      throw wrongProperty(`pdf.metadata.${name}`, `at most ${MAX_METADATA_LENGTH} characters long`, given);
    // XMP could not repeat a control character, and must agree with this.
    const value = given.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]+/gu, ' ');
    return value === '' ? [] : [[key, value]];
  });
  return { ...Object.fromEntries(entries), Producer: 'vibe-erp' };
}

function readOffset(properties: ExportProperties, side: 'odd' | 'even'): Offset {
  const along = (axis: string) => Number.parseFloat(properties.text(`pdf.${side}.page.offset.${axis}`) ?? '') || 0;
  return { x: along('x'), y: along('y') };
}

function readProtection(properties: ExportProperties, warn: Warn): Protection | undefined {
  const userPassword = properties.verbatim('pdf.user.password') ?? '';
  const ownerPassword = properties.verbatim('pdf.owner.password') || undefined;
  if (properties.flag('pdf.encrypted')) {
    const allowed = readPermissions(properties, 'pdf.permissions.allowed');
    return { userPassword, ownerPassword, allowed, denied: readPermissions(properties, 'pdf.permissions.denied') };
  }
  if (userPassword || ownerPassword)
    warn('the PDF has no password, because the property net.sf.jasperreports.export.pdf.encrypted is not true');
  return undefined;
}

function readPermissions(properties: ExportProperties, name: string): PdfPermission[] {
  const words = properties.text(name)?.match(/[^|,\s]+/g) ?? [];
  return words.flatMap((word) => {
    const wanted = word.toUpperCase().replace(/^ALLOW_/, '');
    const named = PDF_PERMISSIONS.filter((permission) => wanted === 'ALL' || permission === wanted);
    if (named.length === 0) throw wrongProperty(name, `ALL or some of ${PDF_PERMISSIONS.join('|')}`, word);
    return named;
  });
}

/** Part 1 has no transparency, and levels A and U promise a structure or a text for every glyph. */
function readArchivePart(properties: ExportProperties, warn: Warn): PdfSettings['archivePart'] {
  const wanted = properties.choice('pdfa.conformance', CONFORMANCES) ?? 'none';
  if (wanted === 'none') return undefined;
  const part = wanted.startsWith('pdfa3') ? 3 : 2;
  if (wanted !== `pdfa${part}b`) warn(`the conformance ${wanted} is not supported, so the document is PDF/A-${part}b`);
  return part;
}
