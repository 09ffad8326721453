import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { InputError } from '../../faults.js';
import { escapeXml } from '../zip/escape-xml.js';
import type { PdfFile } from './pdf-file.js';
import type { Information } from './settings.js';
import { pdfText } from './syntax.js';

const PAGE_SIDE = { least: 3, most: 14_400 };
const MAX_SAVED_STATES = 28;
const SRGB = 'sRGB IEC61966-2.1';

const NAMESPACES = {
  pdfaid: 'http://www.aiim.org/pdfa/ns/id/',
  dc: 'http://purl.org/dc/elements/1.1/',
  xmp: 'http://ns.adobe.com/xap/1.0/',
  pdf: 'http://ns.adobe.com/pdf/1.3/',
};

const inAnyLanguage = (text: string) => `<rdf:Alt><rdf:li xml:lang="x-default">${text}</rdf:li></rdf:Alt>`;

/** The XMP property that must repeat each entry of the information dictionary. */
const XMP: Readonly<Record<keyof Information, (text: string) => string>> = {
  Title: (text) => `<dc:title>${inAnyLanguage(text)}</dc:title>`,
  Author: (text) => `<dc:creator><rdf:Seq><rdf:li>${text}</rdf:li></rdf:Seq></dc:creator>`,
  Subject: (text) => `<dc:description>${inAnyLanguage(text)}</dc:description>`,
  Keywords: (text) => `<pdf:Keywords>${text}</pdf:Keywords>`,
  Creator: (text) => `<xmp:CreatorTool>${text}</xmp:CreatorTool>`,
  Producer: (text) => `<pdf:Producer>${text}</pdf:Producer>`,
};

/** Each of red, green and blue is what its opposite ink and the black leave of white. */
const INKS_TO_RGB = `{1 exch sub ${'dup 5 -1 roll 1 exch sub mul exch '.repeat(3)}pop}`;

/** Declares the document to be PDF/A at level B, and says what its colours mean. */
export function writeArchiveEntries(file: PdfFile, part: number, information: Information, created: Date): void {
  const packet = Buffer.from(xmpOf(part, information, created));
  file.catalog.Metadata = file.writeUncompressed({ Type: 'Metadata', Subtype: 'XML' }, packet);
  file.catalog.OutputIntents = [
    {
      Type: 'OutputIntent',
      S: 'GTS_PDFA1',
      OutputConditionIdentifier: pdfText(SRGB),
      Info: pdfText(SRGB),
      DestOutputProfile: file.writeCompressed({ N: 3 }, readColorProfile()),
    },
  ];
}

export function checkArchivePage(width: number, height: number): void {
  if (Math.min(width, height) >= PAGE_SIDE.least && Math.max(width, height) <= PAGE_SIDE.most) return;
  throw new InputError(
    `a page of PDF/A measures from ${PAGE_SIDE.least} to ${PAGE_SIDE.most} points, and this one is ${width} x ${height}`,
  );
}

export function checkArchiveNesting(savedStates: number): void {
  if (savedStates > MAX_SAVED_STATES)
    throw new InputError(`a drawing has groups nested more than ${MAX_SAVED_STATES} deep, which PDF/A forbids`);
}

/** A document whose intent is RGB may not use DeviceCMYK, but may name the four inks and say how they look in RGB. */
export function writeInkSpace(file: PdfFile): unknown[] {
  const entries = { FunctionType: 4, Domain: [0, 1, 0, 1, 0, 1, 0, 1], Range: [0, 1, 0, 1, 0, 1] };
  const toRgb = file.writeUncompressed(entries, Buffer.from(INKS_TO_RGB));
  return ['DeviceN', ['Cyan', 'Magenta', 'Yellow', 'Black'], 'DeviceRGB', toRgb];
}

/** The International Color Consortium's sRGB2014, which comes with pdfkit and may be embedded without restriction. */
function readColorProfile(): Buffer {
  const folder = dirname(createRequire(import.meta.url).resolve('pdfkit'));
  return readFileSync(join(folder, 'data', 'sRGB_IEC61966_2_1.icc'));
}

function xmpOf(part: number, information: Information, created: Date): string {
  const namespaces = Object.entries(NAMESPACES).map(([prefix, name]) => `xmlns:${prefix}="${name}"`);
  return [
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/">',
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    `<rdf:Description rdf:about="" ${namespaces.join(' ')}>`,
    `<pdfaid:part>${part}</pdfaid:part>`,
    '<pdfaid:conformance>B</pdfaid:conformance>',
    `<xmp:CreateDate>${created.toISOString().slice(0, 19)}Z</xmp:CreateDate>`,
    ...Object.entries(information).map(([key, text]) => XMP[key as keyof Information](escapeXml(text))),
    '</rdf:Description>',
    '</rdf:RDF>',
    '</x:xmpmeta>',
    '<?xpacket end="w"?>',
  ].join('\n');
}
