import { decodeXML } from 'entities';
import { charactersOf } from './read-pdf.js';

export interface ReadText {
  readonly characters: string[];
  /** What the PDF has in cells that rightly show something else, by the reason. */
  readonly excused: { readonly reason: Reason; readonly characters: string[] }[];
}

export const REASONS = ['formula results', 'halves rounded up'] as const;
export type Reason = (typeof REASONS)[number];

const CELL = /<table:table-cell ([^>]*[^/])>([^]*?)<\/table:table-cell>/g;

export function textOfXml(xml: string): string {
  return xml.replace(
    /<!\[CDATA\[([^]*?)]]>|<[^>]*>|([^<]+)/g,
    (_, raw?: string, text?: string) => raw ?? decodeXML(text ?? ''),
  );
}

/** The cells of a spreadsheet that LibreOffice saved as flat XML. */
export function readSheets(flatXml: string): ReadText {
  const body = flatXml.replace(/^[^]*<office:body>|<office:binary-data>[^<]*/g, '');
  const read: ReadText = { characters: [], excused: [] };
  for (const [, attributes, content] of body.matchAll(CELL)) {
    const attribute = (name: string) => new RegExp(`${name}="([^"]*)"`).exec(attributes!)?.[1];
    const shown = textOfXml(content!);
    const excuse = excuseOf(shown, attribute('office:value'), attribute('table:formula'));
    // A cell that is like its neighbour is written once, with a count.
    for (let copy = Number(attribute('number-columns-repeated') ?? 1); copy > 0; copy--) {
      read.characters.push(...charactersOf(shown));
      if (excuse) read.excused.push(excuse);
    }
  }
  return read;
}

function excuseOf(shown: string, value = '', formula = ''): ReadText['excused'][number] | undefined {
  // LibreOffice reads a boolean as a formula. A template's own formula has a zero in the PDF.
  if (formula && !/^of:=(TRUE|FALSE)\(\)$/.test(formula)) return { reason: 'formula results', characters: ['0'] };
  const [digits, exact] = [shown, value].map((text) => text.replace(/E.*|\D/g, '').replace(/^0+/, '')) as [
    string,
    string,
  ];
  if (!/[13579]$/.test(digits)) return undefined;
  const even = BigInt(digits) - 1n;
  const isHalf = exact.replace(/0+$/, '') === String(even * 10n + 5n);
  return isHalf ? { reason: 'halves rounded up', characters: [String(even % 10n)] } : undefined;
}
