import type { Properties } from '../../print/page.js';
import { EXPORT_PREFIX, ExportProperties } from '../export-properties.js';
import { METADATA_NAMES } from '../zip/metadata.js';

export type SheetFormat = 'xlsx' | 'ods';

const XLS = `${EXPORT_PREFIX}xls.`;
const under = (start: string, names: readonly string[]) => names.map((name) => `${start}.${name}`);

/** On an element, these apply to the whole sheet that it lands on. */
export const OF_SHEET = [
  ...under('sheet', ['name', 'tab.color', 'direction']),
  ...['header', 'footer'].flatMap((band) => under(`sheet.${band}`, ['left', 'center', 'right'])),
  ...under('print.page', ['width', 'height', 'top.margin', 'left.margin', 'bottom.margin', 'right.margin']),
  ...under('print', ['header.margin', 'footer.margin']),
  'page.scale',
  'first.page.number',
  'show.gridlines',
  'column.width.ratio',
];

const HONOURED = [
  ...OF_SHEET,
  ...under('metadata', METADATA_NAMES),
  ...under('exclude', ['origin.*', 'key.*']),
  ...under('remove.empty.space.between', ['rows', 'columns']),
  ...under('ignore', ['graphics', 'cell.border', 'cell.background', 'text.formatting', 'hyperlink', 'anchors']),
  ...under('freeze', ['row', 'column', 'row.edge', 'column.edge']),
  ...under('auto', ['filter', 'fit.row', 'fit.column', 'fit.page.height']),
  ...under('break', ['before.row', 'after.row']),
  ...under('cell', ['locked', 'hidden']),
  ...under('fit', ['width', 'height']),
  'sheet.names.*',
  'one.page.per.sheet',
  'max.rows.per.sheet',
  'collapse.row.span',
  'force.page.breaks',
  'white.page.background',
  'detect.cell.type',
  'pattern',
  'pattern.*',
  'formula',
  'defined.names.*',
  'wrap.text',
  'shrink.to.fit',
  'font.size.fix.enabled',
  'column.width',
  'row.outline.level.*',
  'flexible.row.height',
  'password',
  // What these ask for is always so.
  'use.timezone',
  'create.custom.palette',
  'image.border.fix.enabled',
];

/** The properties of `xls`, and over them the format's own, all under the names of `xls`. */
export function sheetProperties(
  properties: Properties,
  format: SheetFormat,
  warn: (message: string) => void,
): Properties {
  const given = new ExportProperties(properties);
  const families = ['xls', format];
  for (const family of families) given.warnOfIgnored(family, HONOURED, warn);
  const entries = families.flatMap((family) => given.startingWith(`${family}.`));
  return Object.fromEntries(entries.map(([name, value]) => [XLS + name, value]));
}

export function pickProperties(properties: Properties, names: readonly string[]): Properties {
  return Object.fromEntries(Object.entries(properties).filter(([name]) => names.includes(name.slice(XLS.length))));
}
