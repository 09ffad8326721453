import type { PrintDocument, PrintElement, Properties } from '../../print/page.js';
import { EXPORT_PREFIX, ExportProperties } from '../export-properties.js';
import { elementFilter } from '../grid/filter-elements.js';

/** What a format makes of the properties in its family, by the rest of their names. */
export interface KnownProperties {
  readonly family: string;
  readonly honoured: readonly string[];
  /** Those that have one value here, whatever the template asks for. */
  readonly fixed: Readonly<Record<string, string>>;
}

const HONOURED_BY_ALL = ['exclude.*', 'metadata.*', 'ignore.hyperlink'];

/** The properties that HTML and the word processors' formats treat alike, and the warnings about the others. */
export class FormatRules {
  readonly properties: ExportProperties;
  private readonly filter: (element: PrintElement) => boolean;
  private readonly checked = new WeakSet<Properties>();

  constructor(
    document: PrintDocument,
    private readonly known: KnownProperties,
    readonly warn: (message: string) => void,
  ) {
    this.properties = new ExportProperties(document.properties);
    this.filter = elementFilter(document.properties, [known.family]);
    this.check(document.properties);
  }

  accepts(element: PrintElement): boolean {
    if (element.source.properties) this.check(element.source.properties);
    return this.filter(element);
  }

  /** The element's own property, or else the report's. */
  flag({ source }: PrintElement, name: string): boolean {
    const full = `${this.known.family}.${name}`;
    return (
      (source.properties && new ExportProperties(source.properties).flag(full)) ?? this.properties.flag(full) ?? false
    );
  }

  private check(given: Properties): void {
    if (this.checked.has(given)) return;
    this.checked.add(given);
    const { family, honoured, fixed } = this.known;
    const properties = new ExportProperties(given);
    properties.warnOfIgnored(family, [...HONOURED_BY_ALL, ...honoured, ...Object.keys(fixed)], this.warn);
    for (const [name, value] of Object.entries(fixed)) {
      if ((properties.text(`${family}.${name}`)?.toLowerCase() ?? value) !== value)
        this.warn(`the property ${EXPORT_PREFIX}${family}.${name} is ignored: it is always ${value}`);
    }
  }
}
