import type { ElementSource, PrintReport, Properties } from '../../print/page.js';
import { ExportProperties } from '../export-properties.js';
import { keepsFullText } from './shown-text.js';
import { sheetProperties, type SheetFormat } from './sheet-properties.js';

/** What the properties of an element, or else of its report, ask of its cell. */
export interface CellOptions {
  readonly look: {
    readonly wraps: boolean;
    readonly shrinks: boolean;
    readonly isUnlocked: boolean;
    readonly hidesFormula: boolean;
    readonly ignoresBorder: boolean;
    readonly ignoresBackground: boolean;
    readonly ignoresFont: boolean;
    readonly fontSizeChange: number;
  };
  /** Equal for equal looks. */
  readonly lookKey: string;
  readonly isTyped: boolean;
  readonly keepsFullText: boolean;
  readonly ignoresLink: boolean;
  readonly formatCode: string | undefined;
  readonly formula: string | undefined;
  /** The element's own spreadsheet properties, if it has any. */
  readonly own: Properties | undefined;
}

/** Reads the spreadsheet properties of one report, and of each of its design elements once. */
export class ElementOptions {
  readonly properties: Properties;
  readonly ofReport: ExportProperties;
  readonly usual: CellOptions;
  private readonly bySource = new WeakMap<ElementSource, CellOptions>();

  constructor(
    readonly report: PrintReport,
    private readonly format: SheetFormat,
    private readonly warn: (message: string) => void,
  ) {
    this.properties = sheetProperties(report.properties, format, warn);
    this.ofReport = new ExportProperties(this.properties);
    this.usual = this.read({});
  }

  of(source: ElementSource): CellOptions {
    if (!source.properties) return this.usual;
    if (!this.bySource.has(source)) this.bySource.set(source, this.read(source.properties));
    return this.bySource.get(source)!;
  }

  private read(properties: Properties): CellOptions {
    const own = sheetProperties(properties, this.format, this.warn);
    const ofElement = new ExportProperties(own);
    const flag = (name: string) => ofElement.flag(`xls.${name}`) ?? this.ofReport.flag(`xls.${name}`);
    const shrinks = flag('shrink.to.fit') ?? false;
    const look = {
      wraps: !shrinks && (flag('wrap.text') ?? true),
      shrinks,
      isUnlocked: flag('cell.locked') === false,
      hidesFormula: flag('cell.hidden') ?? false,
      ignoresBorder: flag('ignore.cell.border') ?? false,
      ignoresBackground: flag('ignore.cell.background') ?? false,
      ignoresFont: flag('ignore.text.formatting') ?? false,
      fontSizeChange: flag('font.size.fix.enabled') ? -1 : 0,
    };
    return {
      look,
      lookKey: Object.values(look).map(Number).join(''),
      isTyped: flag('detect.cell.type') ?? true,
      keepsFullText: keepsFullText(properties, this.report.properties),
      ignoresLink: flag('ignore.hyperlink') ?? false,
      formatCode: ofElement.text('xls.pattern'),
      formula: ofElement.text('xls.formula')?.replace(/^=/, '') || undefined,
      own: Object.keys(own).length > 0 ? own : undefined,
    };
  }
}
