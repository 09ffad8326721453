import { describe, expect, it } from 'vitest';
import { openPdf, readPdf } from '../../../../test/pdf-text.js';
import { DOCUMENT, element, page, text, writePdf } from './fixtures/write-pdf.js';
import { PdfWriter } from './pdf-writer.js';

const itemsOf = async (...elements) => (await readPdf(writePdf([page(...elements)])))[0].items;

describe('pages', () => {
  it('have sizes of their own', async () => {
    const pages = await readPdf(writePdf([page(text('one')), { ...page(text('two')), width: 300, height: 400 }]));
    expect(pages).toMatchObject([
      { width: 200, height: 100, items: [{ text: 'one', x: 10, y: 29.38, size: 10 }] },
      { width: 300, height: 400, items: [{ text: 'two', x: 10, y: 29.38, size: 10 }] },
    ]);
  });

  it('move their content by the offsets for odd and even pages', async () => {
    const properties = {
      'net.sf.jasperreports.export.pdf.odd.page.offset.x': '10',
      'net.sf.jasperreports.export.pdf.even.page.offset.x': '-5',
      'net.sf.jasperreports.export.pdf.even.page.offset.y': '3',
    };
    const pages = await readPdf(
      writePdf([page(text('a')), page(text('b'))], { document: { ...DOCUMENT, properties } }),
    );
    expect(pages).toMatchObject([{ items: [{ x: 20, y: 29.38 }] }, { items: [{ x: 5, y: 32.38 }] }]);
  });

  it('number one, and it is blank, if the report has none', async () => {
    expect(await readPdf(writePdf([]))).toEqual([{ width: 200, height: 100, text: '', items: [] }]);
  });

  it('leave the writer long before the end, and join into one document', async () => {
    const writer = new PdfWriter(DOCUMENT, () => {});
    const chunks = [];
    for (let number = 1; number <= 2000; number++) {
      writer.write(page(text(`Page ${number}`)));
      chunks.push(writer.take());
    }
    expect(chunks.slice(0, 1000).some(Boolean)).toBe(true);
    const document = await openPdf(Buffer.concat([...chunks.filter(Boolean), ...writer.end()]));
    expect((await (await document.getPage(2000)).getTextContent()).items[0].str).toBe('Page 2000');
  });

  it('are found where the cross-reference table says', () => {
    const file = Buffer.from(writePdf([page(text('Привет'), element('placeholder', { id: 1 }))])).toString('latin1');
    const table = file.slice(Number(/startxref\n(\d+)/.exec(file)[1]));
    const objects = [...table.matchAll(/(\d{10}) 00000 n/g)].map(
      ([, offset]) => /^\d+(?= 0 obj)/.exec(file.slice(offset))?.[0],
    );
    expect(objects.length).toBeGreaterThan(10);
    expect(objects).toEqual(objects.map((_, index) => String(index + 1)));
  });
});

describe('text', () => {
  it.each(['(a\\b) café )(', 'Привет – “Ąč” €', '报价单', 'กำกับ', 'שלום'])('reads back as %s', async (content) => {
    expect((await itemsOf(text(content))).map((item) => item.text).join('')).toBe(content);
  });

  it('reads back from a subset of more than 256 glyphs', async () => {
    const content = String.fromCharCode(...Array.from({ length: 300 }, (_, index) => 0x4e00 + index));
    expect((await itemsOf(text(content, { style: { fontSize: 3 } }))).map((item) => item.text).join('')).toBe(content);
  });

  it('keeps its hyphens when another text has a soft hyphen, which is the same glyph', async () => {
    expect((await itemsOf(text('я\u00adя'), text('я-я', { y: 50 }))).at(-1).text).toBe('я-я');
  });

  it('is aligned vertically in the height that its element ends up with', async () => {
    const items = await itemsOf(
      text('a', { height: 70, style: { verticalTextAlignment: 'Bottom', box: { bottomPadding: 5 } } }),
    );
    expect(items).toMatchObject([{ y: 82.88 }]);
  });

  it.each([
    ['Left', 21.38, 66],
    ['Right', 92.62, 21],
    ['UpsideDown', 102, 56.62],
  ])('rotated %s starts at its padded corner', async (rotation, x, y) => {
    const box = { topPadding: 1, leftPadding: 2, bottomPadding: 4, rightPadding: 8 };
    expect(await itemsOf(text('a', { style: { rotation, box } }))).toMatchObject([{ x, y }]);
  });

  it('raises a superscript by a third, at two thirds of the size', async () => {
    const items = await itemsOf(text('a<sup>b</sup>', { style: { markup: 'styled' } }));
    expect(items[1]).toEqual({ text: 'b', x: 15.56, y: 26.05, size: 6.67 });
  });

  it('in a frame is placed from inside its padding', async () => {
    const frame = element('frame', { style: { box: { leftPadding: 5, topPadding: 7 } }, elements: [text('a')] });
    expect(await itemsOf(frame)).toMatchObject([{ x: 25, y: 56.38 }]);
  });
});

describe('late content', () => {
  const late = (id, content, rest) => ({ kind: 'late', id, elements: [text(content, { x: 0, y: 0, ...rest })] });
  const placeholder = (id) => element('placeholder', { id });

  it('shows in every placeholder of its id, whenever it comes', async () => {
    const events = [
      late(1, 'early'),
      page(placeholder(1)),
      page(placeholder(2)),
      page(placeholder(2)),
      page(placeholder(3)),
    ];
    const pages = await readPdf(writePdf([...events, late(2, 'of 4')]));
    expect(pages.map((each) => each.text)).toEqual(['early', 'of 4', 'of 4', '']);
    expect(pages[1].items).toMatchObject([{ x: 10, y: 29.38 }]);
  });

  it('brings its link to the page', async () => {
    const link = { type: 'Reference', reference: 'https://x.test/' };
    const document = await openPdf(writePdf([page(placeholder(1)), late(1, 'a', { link })]));
    expect(await (await document.getPage(1)).getAnnotations()).toMatchObject([
      { url: 'https://x.test/', rect: [10, 30, 110, 80] },
    ]);
  });
});

describe('navigation', () => {
  const linksOf = async (document) => (await document.getPage(1)).getAnnotations();

  it('links forward to anchors and pages', async () => {
    const targets = [
      { type: 'LocalAnchor', anchor: 'Größe (2)' },
      { type: 'LocalPage', page: 3 },
    ];
    const links = targets.map((link) => text('go', { link }));
    const anchor = { name: 'Größe (2)', bookmarkLevel: 0 };
    const document = await openPdf(writePdf([page(...links), page(text('here', { anchor })), page()]));
    const pageOf = async ({ dest }) => document.getPageIndex((await document.getDestination(dest))[0]);
    expect(await Promise.all((await linksOf(document)).map(pageOf))).toEqual([1, 2]);
  });

  it('links the words of a markup link, and escapes its address', async () => {
    const content = text('ab <a href="https://x.test/é (1)">cd</a>', { style: { markup: 'styled' } });
    const [link] = await linksOf(await openPdf(writePdf([page(content)])));
    expect(link.url).toBe('https://x.test/%C3%A9%20(1)');
    expect(link.rect.map(Math.round)).toEqual([24, 69, 34, 80]);
  });

  it('makes no link that would run a script', async () => {
    const link = { type: 'Reference', reference: ' JavaScript:alert(1)' };
    expect(await linksOf(await openPdf(writePdf([page(text('a', { link }))])))).toEqual([]);
  });

  it('nests bookmarks by level', async () => {
    const levels = Object.entries({ A: 1, 'A.1': 3, 'A.2': 2, 第二: 1 });
    const pages = levels.map(([name, bookmarkLevel]) => page(text('a', { anchor: { name, bookmarkLevel } })));
    expect(await (await openPdf(writePdf(pages))).getOutline()).toMatchObject([
      { title: 'A', items: [{ title: 'A.1' }, { title: 'A.2' }] },
      { title: '第二', items: [] },
    ]);
  });

  it("takes its title from the report's property, or else its name", async () => {
    const titleOf = async (document) => (await (await openPdf(writePdf([], { document }))).getMetadata()).info.Title;
    const properties = { 'net.sf.jasperreports.export.pdf.metadata.title': 'Angebot für (Sie)' };
    expect([await titleOf(DOCUMENT), await titleOf({ ...DOCUMENT, properties })]).toEqual([
      'quote',
      'Angebot für (Sie)',
    ]);
  });
});
