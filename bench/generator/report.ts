import { band, labelsLine, letterheadLine, pageNumberLine, totalsLine, valuesLine, type LineMaker } from './bands.js';
import { declarations, randomRows } from './data.js';
import { placement } from './elements.js';
import { styles, type Draft } from './looks.js';
import { SOURCE_CLASS, tableLine } from './table.js';
import { textOf, xml, type Attributes, type Xml } from './xml.js';

const SCHEMA = 'http://jasperreports.sourceforge.net/jasperreports';
const NAMESPACE = {
  xmlns: SCHEMA,
  'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
  'xsi:schemaLocation': `${SCHEMA} http://jasperreports.sourceforge.net/xsd/jasperreport.xsd`,
};
const PAPERS = [
  [595, 842],
  [595, 842],
  [612, 792],
  [842, 595],
  [420, 595],
  [226, 700],
] as const;
const QUERY = textOf('queryString', 'select * from lines');
const CONNECTION = textOf('connectionExpression', '$P{REPORT_CONNECTION}');
const GROUP_KEYS = ['$F{category}', '$F{isPaid}'];

interface Layout {
  readonly name: string;
  readonly page: Attributes;
  readonly width: number;
  readonly columnWidth: number;
  /** How likely each optional section is, from 0 to 1, compared with a main report's. */
  readonly richness: number;
  /** What may be put under the lines of the detail and the summary. */
  readonly nested: readonly LineMaker[];
}

export function mainReport(draft: Draft): Xml {
  const { dice } = draft;
  const [pageWidth, pageHeight] = dice.pick<readonly [number, number]>(...PAPERS);
  const margin = dice.pick(0, 10, 20, 20, 30);
  const width = pageWidth - 2 * margin;
  const columnCount = width > 400 && dice.chance(8) ? 2 : 1;
  const page = {
    pageWidth,
    pageHeight,
    ...margins(margin),
    columnCount,
    printOrder: dice.maybe(columnCount > 1 ? 60 : 5, 'Vertical', 'Horizontal'),
    isIgnorePagination: dice.maybe(4, true),
  };
  const nested = page.printOrder === 'Horizontal' ? [] : [subreportLine, ...(draft.isLegacy ? [] : [tableLine])];
  return report(draft, {
    name: 'main',
    page,
    width,
    columnWidth: Math.floor(width / columnCount),
    richness: 1,
    nested,
  });
}

const subreportLine: LineMaker = (draft, area) => {
  const { dice } = draft;
  const name = `lines${Object.keys(draft.datasets).length + 1}`;
  draft.datasets[name] = randomRows(dice, dice.pick(0, 1, 3, 12));
  const { width } = area;
  const page = { pageWidth: width, pageHeight: 800, ...margins(0) };
  const layout = { name, page, width, columnWidth: width, richness: 0.4, nested: [] };
  draft.subreports.set(`${name}.jrxml`, report({ ...draft, subDatasets: [] }, layout));
  const location = textOf('subreportExpression', `"${name}.jasper"`, {
    class: draft.isLegacy ? 'java.lang.String' : undefined,
  });
  return [
    xml('subreport', {}, placement(draft, area, { isPrintWhenDetailOverflows: undefined }), CONNECTION, location),
  ];
};

function margins(size: number): Attributes {
  return { leftMargin: size, rightMargin: size, topMargin: size, bottomMargin: size };
}

function report(draft: Draft, layout: Layout): Xml {
  const { dice } = draft;
  const groups = GROUP_KEYS.slice(0, dice.pick(0, 0, 0, 1, 1, 2)).map((key, depth) =>
    group(draft, layout, `group${depth}`, key),
  );
  const body = sections(draft, layout);
  const attributes = {
    ...(draft.isLegacy ? {} : NAMESPACE),
    name: layout.name,
    ...layout.page,
    columnWidth: layout.columnWidth,
    whenNoDataType: dice.maybe(50, 'AllSectionsNoDetail'),
    isFloatColumnFooter: dice.maybe(10, true),
    isSummaryNewPage: dice.maybe(4, true),
    isSummaryWithPageHeaderAndFooter: draft.isLegacy ? undefined : dice.maybe(15, true),
  };
  return xml(
    'jasperReport',
    attributes,
    xml('property', { name: 'ireport.zoom', value: '1.0' }),
    ...styles(draft),
    ...draft.subDatasets,
    ...draft.subDatasets.map(({ attributes }) => xml('parameter', { name: attributes.name, class: SOURCE_CLASS })),
    QUERY,
    ...declarations(
      dice,
      groups.map(({ attributes }) => String(attributes.name)),
    ),
    ...groups,
    ...body,
  );
}

function group(draft: Draft, { columnWidth, page }: Layout, name: string, key: string): Xml {
  const { dice, isLegacy } = draft;
  const attributes = {
    name,
    isStartNewPage: dice.maybe(10, true),
    isReprintHeaderOnEachPage: dice.maybe(25, true),
    minHeightToStartNewPage: dice.maybe(10, 60, 100),
    keepTogether: isLegacy ? undefined : dice.maybe(12, true),
    footerPosition:
      isLegacy || page.isIgnorePagination
        ? undefined
        : dice.maybe(5, 'ForceAtBottom', 'StackAtBottom', 'CollateAtBottom'),
  };
  const total = totalsLine(`${name}Total`, name);
  return xml(
    'group',
    attributes,
    textOf('groupExpression', key),
    dice.chance(85) && xml('groupHeader', {}, band(draft, columnWidth, [dice.pick(valuesLine, labelsLine, total)])),
    dice.chance(70) && xml('groupFooter', {}, band(draft, columnWidth, [total])),
  );
}

/** Each section is about as likely as it is in a survey of real templates. */
function sections(draft: Draft, { width, columnWidth, richness, nested }: Layout): (Xml | false)[] {
  const { dice, isLegacy } = draft;
  const section = (tag: string, percent: number, bandWidth: number, lines: readonly LineMaker[]) =>
    dice.chance(percent * richness) && xml(tag, {}, band(draft, bandWidth, lines));
  const letterhead = (most: number) => dice.times(1, most, () => letterheadLine);
  const nesting = (percent: number) => (nested.length > 0 && dice.chance(percent) ? [dice.pick(...nested)] : []);
  const detailBand = () => band(draft, columnWidth, [...dice.times(1, 2, () => valuesLine), ...nesting(15)]);
  return [
    section('background', 4, width, letterhead(1)),
    section('title', 60, width, letterhead(4)),
    section('pageHeader', 45, width, letterhead(2)),
    section('columnHeader', 55, columnWidth, [labelsLine]),
    xml('detail', {}, ...dice.times(1, isLegacy ? 1 : dice.pick(1, 1, 1, 3), detailBand)),
    section('columnFooter', 12, columnWidth, [totalsLine('total')]),
    section('pageFooter', 55, width, [pageNumberLine]),
    section('lastPageFooter', 14, width, [totalsLine('total'), pageNumberLine]),
    section('summary', 50, width, [...nesting(45), totalsLine('total'), ...letterhead(2)]),
  ];
}
