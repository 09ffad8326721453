import type { PrintReport } from '../../print/page.js';
import type { ExportProperties } from '../export-properties.js';
import type { PageSetup } from './workbook.js';

const SCALES = { least: 10, most: 400 };
/** Room for one line of a header or footer. */
const RUNNING_TEXT_HEIGHT = 20;

export interface PageFacts {
  readonly width: number;
  readonly height: number;
  readonly margins: PrintReport['margins'];
  /** How many of the report's pages are on the sheet. */
  readonly count: number;
}

/** How a sheet is printed. Unless the template says otherwise, it is as wide as one of the report's pages. */
export function pageSetupOf(properties: ExportProperties, page: PageFacts): PageSetup {
  const number = (name: string) => properties.number(`xls.${name}`);
  const running = (band: string) =>
    ['left', 'center', 'right'].map((part) => properties.text(`xls.sheet.${band}.${part}`));
  const [header, footer] = [running('header'), running('footer')];
  // The report's margins are empty rows and columns of the sheet, unless those are removed.
  const margin = (side: keyof PageFacts['margins'], lines: string, least = 0) =>
    number(`print.page.${side}.margin`) ??
    Math.max(least, properties.flag(`xls.remove.empty.space.between.${lines}`) ? page.margins[side] : 0);
  const scale = number('page.scale') ?? 0;
  const down = number('fit.height') ?? (properties.flag('xls.auto.fit.page.height') ? page.count : 0);
  return {
    width: number('print.page.width') ?? page.width,
    height: number('print.page.height') ?? page.height,
    margins: {
      top: margin('top', 'rows', header.some(Boolean) ? RUNNING_TEXT_HEIGHT : 0),
      left: margin('left', 'columns'),
      bottom: margin('bottom', 'rows', footer.some(Boolean) ? RUNNING_TEXT_HEIGHT : 0),
      right: margin('right', 'columns'),
      header: number('print.header.margin') ?? 0,
      footer: number('print.footer.margin') ?? 0,
    },
    scale:
      scale >= SCALES.least && scale <= SCALES.most
        ? Math.round(scale)
        : { across: count(number('fit.width') ?? 1), down: count(down) },
    firstPageNumber: count(number('first.page.number') ?? 0) || undefined,
    header,
    footer,
  };
}

const count = (value: number) => Math.max(0, Math.round(value));
