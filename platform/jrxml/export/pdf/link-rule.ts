import type { ElementSource, Properties } from '../../print/page.js';
import { ExportProperties } from '../export-properties.js';
import type { PdfSettings } from './settings.js';

/** Of an element's PDF properties, `ignore.hyperlink` is honoured. The rest, such as form fields, are warned of. */
export class LinkRule {
  private readonly choices = new WeakMap<Properties, boolean | undefined>();

  constructor(
    private readonly settings: PdfSettings,
    private readonly warn: (message: string) => void,
  ) {}

  keepsLinksOf({ properties }: ElementSource): boolean {
    return !((properties && this.choiceIn(properties)) ?? this.settings.ignoresLinks);
  }

  private choiceIn(properties: Properties): boolean | undefined {
    if (!this.choices.has(properties)) {
      const own = new ExportProperties(properties);
      own.warnOfIgnored('pdf', ['ignore.hyperlink'], this.warn);
      this.choices.set(properties, own.flag('pdf.ignore.hyperlink'));
    }
    return this.choices.get(properties);
  }
}
