import { PRINT_ORDERS, WHEN_NO_DATA_TYPES, type ReportDesign } from '../design/report.js';
import { TemplateError } from '../faults.js';
import { checkNames } from './check-names.js';
import { readDataset } from './dataset.js';
import { expressionIn } from './expression.js';
import { warnOfJavaHook } from './java-hooks.js';
import { parseXml, type ReadOptions } from './parse-xml.js';
import { reportDefault } from './properties.js';
import { readSection, readSingleBand } from './sections.js';
import { readStyles } from './styles.js';
import type { XmlNode } from './xml-node.js';

/** Files that are often given in place of a template, by their first bytes. */
const OTHER_FILES = [
  {
    start: [0xac, 0xed],
    advice:
      'this is a compiled .jasper file, which holds Java bytecode; give the .jrxml file that it was compiled from (Jaspersoft Studio can open a .jasper file and save it as .jrxml)',
  },
  { start: [0x25, 0x50, 0x44, 0x46], advice: 'this is a PDF; give a .jrxml template' },
];

function refuseOtherFiles(source: Uint8Array | string, file: string): void {
  const other = OTHER_FILES.find(({ start }) => start.every((byte, index) => source[index] === byte));
  if (other) throw new TemplateError(other.advice, { file, line: 1, column: 1 });
}

function readLanguage(root: XmlNode): ReportDesign['language'] {
  const language = root.choice(['java', 'groovy', 'javascript'], 'language') ?? 'java';
  if (language !== 'javascript') return language;
  root.faults.warn('unsupported', 'JavaScript is not run: the expressions are read as Groovy', root);
  return 'groovy';
}

function atLeast(minimum: number, root: XmlNode, attribute: string, fallback: number): number {
  const value = root.integer(attribute) ?? fallback;
  if (value < minimum) root.fail(`${attribute} must be at least ${minimum}`);
  return value;
}

function readPage(root: XmlNode) {
  return {
    pageWidth: atLeast(1, root, 'pageWidth', 595),
    pageHeight: atLeast(1, root, 'pageHeight', 842),
    orientation: root.choice(['Portrait', 'Landscape'], 'orientation') ?? 'Portrait',
    leftMargin: root.integer('leftMargin') ?? 20,
    rightMargin: root.integer('rightMargin') ?? 20,
    topMargin: root.integer('topMargin') ?? 30,
    bottomMargin: root.integer('bottomMargin') ?? 30,
    columnCount: atLeast(1, root, 'columnCount', 1),
    columnWidth: root.integer('columnWidth') ?? 555,
    columnSpacing: root.integer('columnSpacing') ?? 0,
    columnDirection: root.choice(['LTR', 'RTL'], 'columnDirection') ?? 'LTR',
    printOrder: root.choice(PRINT_ORDERS, 'printOrder') ?? 'Vertical',
  };
}

function readPagination(root: XmlNode) {
  return {
    sectionType: root.choice(['Band', 'Part'], 'sectionType') ?? 'Band',
    whenNoData:
      root.choice(WHEN_NO_DATA_TYPES, 'whenNoDataType') ??
      reportDefault(root, 'when.no.data.type', WHEN_NO_DATA_TYPES) ??
      'NoPages',
    titleNewPage: root.flag('titleNewPage') ?? false,
    summaryNewPage: root.flag('summaryNewPage') ?? false,
    summaryWithPageHeaderAndFooter: root.flag('summaryWithPageHeaderAndFooter') ?? false,
    floatColumnFooter: root.flag('floatColumnFooter') ?? false,
    ignorePagination: root.flag('ignorePagination') ?? false,
  };
}

function readSections(root: XmlNode) {
  const band = (tag: string) => readSingleBand(root.child(tag));
  return {
    background: band('background'),
    title: band('title'),
    pageHeader: band('pageHeader'),
    columnHeader: band('columnHeader'),
    detail: readSection(root.child('detail')),
    columnFooter: band('columnFooter'),
    pageFooter: band('pageFooter'),
    lastPageFooter: band('lastPageFooter'),
    summary: band('summary'),
    noData: band('noData'),
  };
}

function readReport(root: XmlNode): ReportDesign {
  warnOfJavaHook(root, 'formatFactoryClass');
  const mainDataset = readDataset(root);
  return {
    ...root.source,
    ...readPage(root),
    ...readPagination(root),
    name: mainDataset.name,
    language: readLanguage(root),
    imports: root
      .all('import')
      .map((node) => node.word('value') ?? node.text.trim())
      .filter(Boolean),
    properties: mainDataset.properties,
    templates: root.all('template').flatMap((node) => expressionIn(node) ?? []),
    styles: readStyles(root),
    mainDataset,
    subDatasets: root.all('subDataset', 'dataset').map(readDataset),
    ...readSections(root),
  };
}

/** Reads a template in the DTD, XSD or version 7 syntax. One reader takes every spelling, so none is detected. */
export function readDesign(source: Uint8Array | string, options: ReadOptions): ReportDesign {
  refuseOtherFiles(source, options.name);
  const root = parseXml(source, options);
  if (root.tag !== 'jasperReport') {
    throw new TemplateError('this is not a JRXML template, which starts with <jasperReport>', {
      ...root.source,
      column: 1,
    });
  }
  const design = readReport(root);
  checkNames(design, root);
  root.warnOfUnread();
  return design;
}
