import { openPdf } from './open-pdf.js';

/** What a page of a PDF says, and where. */
export interface PdfPage {
  /** In points. */
  width: number;
  /** In points. */
  height: number;
  /** The items in drawing order, joined by a space on one baseline and by a newline between baselines. */
  text: string;
  /** `x` and `y` are the start of the baseline, in points from the top left corner. */
  items: { text: string; x: number; y: number; size: number }[];
}

interface TextItem {
  str?: string;
  transform: [number, number, number, number, number, number];
}

const rounded = (value: number) => Math.round(value * 100) / 100;

/** Reads the text of each page of a PDF. */
export async function readPdf(bytes: Uint8Array): Promise<PdfPage[]> {
  const document = await openPdf(bytes);
  const pages: PdfPage[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const content: { items: TextItem[] } = await page.getTextContent();
    const items = content.items.flatMap((item) => {
      if (!item.str?.trim()) return [];
      const [a, b, , , x, y] = item.transform;
      return { text: item.str, x: rounded(x), y: rounded(height - y), size: rounded(Math.hypot(a, b)) };
    });
    const separator = (index: number) => (index === 0 ? '' : items[index - 1]!.y === items[index]!.y ? ' ' : '\n');
    pages.push({ width, height, items, text: items.map(({ text }, index) => separator(index) + text).join('') });
  }
  await document.loadingTask.destroy();
  return pages;
}
