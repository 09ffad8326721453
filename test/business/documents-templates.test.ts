import { describe, expect, it } from 'vitest';
import { readPdf } from '../pdf-text.js';
import { DOCUMENT_FOLDERS, filesIn, HOUSE_STYLE, preview } from './documents-files.js';

const house = filesIn(HOUSE_STYLE);

/** Each key of a bundle, with the arguments that its text takes. */
function argumentsByKey(name: string) {
  const entries = [...String(house.get(name)).matchAll(/^(\S+) = (.+)$/gm)];
  return Object.fromEntries(entries.map(([, key, text]) => [key, text!.match(/\{\d/g)?.sort() ?? []]));
}

describe('the bundles of the documents', () => {
  const english = argumentsByKey('documents.properties');

  it.each(['de', 'zh'])('have the same keys and arguments in %s as in English', (language) => {
    expect(argumentsByKey(`documents_${language}.properties`)).toEqual(english);
  });

  it('have every key that a template names', () => {
    const texts = [HOUSE_STYLE, ...DOCUMENT_FOLDERS].flatMap((folder) => [...filesIn(folder).values()].map(String));
    const keys = texts.flatMap((text) => [...text.matchAll(/\$R\{(.+?)\}/g)].map(([, key]) => key!));
    expect(keys).toContain('footer.page');
    expect(keys.filter((key) => !(key in english))).toEqual([]);
  });
});

describe('a document without the server', () => {
  it('has sample data, for each of the sixteen', async () => {
    expect(DOCUMENT_FOLDERS).toHaveLength(16);
    for (const folder of DOCUMENT_FOLDERS) {
      const [page] = await readPdf(await preview(folder));
      expect(page!.text, folder).toMatch(/Nordlicht Instruments[^]+(Brass compass|[\d,]+\.\d\d)[^]+Page 1 of 1/);
    }
  });

  it('never leaves its totals alone on a page, and repeats its column heads', async () => {
    const pageCounts = new Set<number>();
    for (let count = 12; count <= 17; count++) {
      const pdf = await preview('finance/reports/invoice', ({ datasets }) => {
        datasets['priced-lines'] = Array(count).fill(datasets['priced-lines'][0]);
      });
      const pages = await readPdf(pdf);
      const number = pages.findIndex(({ text }) => text.includes('Net total'));
      expect(pages[number]!.text).toMatch(/Unit price[^]+Brass compass[^]+Net total[^]+Total EUR/);
      pageCounts.add(number + 1);
    }
    expect([...pageCounts]).toEqual([1, 2]);
  });
});
