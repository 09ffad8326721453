import type { PageSetup, RunningText, Sheet } from '../sheet/workbook.js';
import { escapeXml } from '../zip/escape-xml.js';

const REGIONS = ['left', 'center', 'right'];
/** Excel's codes in a header or footer. Those for fonts are dropped. */
const FIELDS: Readonly<Record<string, string>> = {
  '&P': '<text:page-number/>',
  '&N': '<text:page-count/>',
  '&A': '<text:sheet-name/>',
  '&D': '<text:date/>',
  '&T': '<text:time/>',
  '&F': '<text:file-name/>',
  '&&': '&amp;',
};
const SPLIT_MODES = { none: 0, frozen: 2 };
const PANES = { bottomLeft: 2, bottomRight: 3 };

/** The content of styles.xml: a master page for each way to print, named `Page` and its index. */
export function pageStylesXml(pages: readonly PageSetup[]): string {
  const masters = pages.map(
    ({ header, footer }, index) =>
      `<style:master-page style:name="Page${index}" style:page-layout-name="layout${index}">` +
      `${runningXml('header', header)}${runningXml('footer', footer)}</style:master-page>`,
  );
  return (
    '<office:styles><style:style style:name="Default" style:family="table-cell"/></office:styles>' +
    `<office:automatic-styles>${pages.map(layoutXml).join('')}</office:automatic-styles>` +
    `<office:master-styles>${masters.join('')}</office:master-styles>`
  );
}

/** The content of settings.xml, where programs look for frozen panes and grid lines. */
export function viewSettingsXml(sheets: readonly Sheet[]): string {
  const item = (name: string, type: string, value: number | string | boolean) =>
    `<config:config-item config:name="${name}" config:type="${type}">${value}</config:config-item>`;
  const split = (direction: string, position: number) =>
    item(`${direction}SplitMode`, 'short', position > 0 ? SPLIT_MODES.frozen : SPLIT_MODES.none) +
    item(`${direction}SplitPosition`, 'int', position);
  const tables = sheets.map(
    ({ name, frozen: { row, column }, showsGridlines }) =>
      `<config:config-item-map-entry config:name="${escapeXml(name)}">${split('Horizontal', column)}${split('Vertical', row)}` +
      item('ActiveSplitRange', 'short', column > 0 ? PANES.bottomRight : PANES.bottomLeft) +
      `${item('PositionRight', 'int', column)}${item('PositionBottom', 'int', row)}` +
      `${item('ShowGrid', 'boolean', showsGridlines)}</config:config-item-map-entry>`,
  );
  return (
    '<office:settings><config:config-item-set config:name="ooo:view-settings">' +
    `<config:config-item-map-indexed config:name="Views"><config:config-item-map-entry>${item('ViewId', 'string', 'view1')}` +
    `<config:config-item-map-named config:name="Tables">${tables.join('')}</config:config-item-map-named>` +
    '</config:config-item-map-entry></config:config-item-map-indexed></config:config-item-set></office:settings>'
  );
}

function layoutXml(
  { width, height, margins, scale, firstPageNumber, header, footer }: PageSetup,
  index: number,
): string {
  // A header lies inside the page's margin in Excel, and below it here.
  const top = header.some(Boolean) ? margins.header : margins.top;
  const bottom = footer.some(Boolean) ? margins.footer : margins.bottom;
  const band = (tag: string, room: number) =>
    `<style:${tag}-style><style:header-footer-properties fo:min-height="${Math.max(0, room)}pt"/></style:${tag}-style>`;
  const scaling =
    typeof scale === 'number'
      ? `style:scale-to="${scale}%"`
      : `style:scale-to-X="${scale.across}" style:scale-to-Y="${scale.down}"`;
  return (
    `<style:page-layout style:name="layout${index}"><style:page-layout-properties fo:page-width="${width}pt"` +
    ` fo:page-height="${height}pt" style:print-orientation="${width > height ? 'landscape' : 'portrait'}"` +
    ` fo:margin-top="${top}pt" fo:margin-left="${margins.left}pt" fo:margin-bottom="${bottom}pt"` +
    ` fo:margin-right="${margins.right}pt" style:first-page-number="${firstPageNumber ?? 'continue'}" ${scaling}/>` +
    `${band('header', margins.top - top)}${band('footer', margins.bottom - bottom)}</style:page-layout>`
  );
}

function runningXml(tag: string, parts: RunningText): string {
  if (!parts.some(Boolean)) return `<style:${tag} style:display="false"/>`;
  const regions = parts.map((part = '', index) => {
    const text = part.replace(/&(?:"[^"]*"|\d+|K\w{6}|[A-Z&])|[^&]+|&/g, (token) =>
      token.length > 1 && token.startsWith('&') ? (FIELDS[token] ?? '') : escapeXml(token),
    );
    return `<style:region-${REGIONS[index]}><text:p>${text}</text:p></style:region-${REGIONS[index]}>`;
  });
  return `<style:${tag}>${regions.join('')}</style:${tag}>`;
}
