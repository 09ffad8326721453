import { describe, expect, it } from 'vitest';
import { element, tag } from '../../fixtures/templates.js';
import { WORDS } from '../../text/fixtures/lay-out.js';
import {
  label,
  linkTo,
  MANY_PAGES,
  onePage,
  packageOf,
  PAGE_PER_ROW,
  SHOWCASE,
  showcaseInput,
} from '../flow/fixtures/documents.js';
import { all, attributes } from '../sheet/fixtures/read-xlsx.js';
import { properties } from '../sheet/fixtures/sheet-templates.js';

const docxOf = (source, input) => packageOf('docx', source, input);
const showcase = await docxOf(SHOWCASE, showcaseInput());

describe('what Word insists on', () => {
  // The sequences of ECMA-376, cut down to the elements that are written.
  const ORDER = {
    'w:pPr': 'pStyle pageBreakBefore tabs bidi spacing ind jc outlineLvl rPr sectPr',
    'w:rPr': 'rStyle rFonts b bCs i iCs strike vanish color sz szCs u shd vertAlign rtl',
    'w:tblPr': 'tblW tblInd tblLayout tblCellMar',
    'w:tcPr': 'tcW gridSpan vMerge tcBorders shd textDirection vAlign',
    'w:tcBorders': 'top left bottom right',
    'wp:anchor': 'simplePos positionH positionV extent effectExtent wrapNone docPr cNvGraphicFramePr graphic',
  };

  it.each(Object.entries(ORDER))('has the children of %s in the order of the schema', (name, order) => {
    expect(all(showcase.body, name)).not.toEqual([]);
    for (const parent of all(showcase.body, name)) {
      const children = [...parent.childNodes].map(({ localName }) => localName);
      expect(children).toEqual(order.split(' ').filter((each) => children.includes(each)));
    }
  });

  it('fills each row of the grid, and ends each cell with a paragraph', () => {
    for (const table of all(showcase.body, 'w:tbl')) {
      const spanOf = (cell) => Number(attributes(cell, 'w:gridSpan', 'w:val')[0] ?? 1);
      const spans = all(table, 'w:tr').map((row) => all(row, 'w:tc').reduce((sum, cell) => sum + spanOf(cell), 0));
      expect(new Set(spans)).toEqual(new Set([all(table, 'w:gridCol').length]));
    }
    expect(new Set(all(showcase.body, 'w:tc').map((cell) => cell.lastChild.tagName))).toEqual(new Set(['w:p']));
  });

  it('has a part for every picture that it refers to', () => {
    const relationships = all(showcase.xml['word/_rels/document.xml.rels'], 'Relationship');
    const targetOf = (id) => relationships.find((each) => each.getAttribute('Id') === id).getAttribute('Target');
    const targets = attributes(showcase.body, 'a:blip', 'r:embed').map(targetOf);
    expect(targets).toEqual(['media/image1.png', 'media/image2.png', 'media/image1.png', 'media/image1.png']);
    expect(Object.keys(showcase.parts).filter((path) => path.includes('media'))).toEqual([
      'word/media/image1.png',
      'word/media/image2.png',
      'word/media/image2.svg',
    ]);
  });

  it('keeps to 63 columns, and floats the texts that would need more', async () => {
    const labels = Array.from({ length: 40 }, (_, index) => label('i', { x: index * 5, width: 4 }));
    const { body, wordsIn } = await docxOf(onePage(...labels));
    expect(all(body, 'w:gridCol')).toHaveLength(63);
    expect([wordsIn('w:tc').length, wordsIn('w:txbxContent').length]).toEqual([32, 8]);
  });

  it('gives a bookmark a name that Word takes, and links to it by that name', () => {
    const [name] = attributes(showcase.body, 'w:hyperlink', 'w:anchor').filter(Boolean);
    expect(name).toMatch(/^a_top_of_note_\w{10}$/);
    expect(attributes(showcase.body, 'w:bookmarkStart', 'w:name')).toContain(name);
  });
});

describe('a document to edit', () => {
  it('leaves a wrapped text as one paragraph', async () => {
    const { body, wordsIn } = await docxOf(onePage(label(WORDS, { height: 40 })));
    expect(wordsIn('w:t')).toEqual([WORDS]);
    expect(all(body, 'w:br')).toEqual([]);
  });

  it('floats only what lies under other text', () => {
    expect(showcase.wordsIn('w:txbxContent')).toEqual(['DRAFT', 'A wide label']);
    expect(showcase.wordsIn('w:tc')).toEqual(expect.arrayContaining(['overlapped', 'Item 6', '4,500.50']));
  });

  it('makes the rectangle under texts the shading of their cells', async () => {
    const ground = element(
      'rectangle',
      { y: 10, width: 200, backcolor: '#112233' },
      tag('graphicElement', {}, '<pen lineWidth="0"/>'),
    );
    const { body } = await docxOf(onePage(ground, label('a', { x: 50 })));
    expect(attributes(body, 'w:shd', 'w:fill')).toEqual(['112233', '112233', '112233']);
    expect(all(body, 'w:drawing')).toEqual([]);
  });

  it('paints a shape that comes after a text over it', async () => {
    const { body } = await docxOf(onePage(element('ellipse', { y: 10 }), label('a'), element('ellipse', { y: 10 })));
    expect(attributes(body, 'wp:anchor', 'behindDoc')).toEqual(['1', '0']);
  });

  it('fills in the late texts and images of a document that is too long to wait for them', async () => {
    const { body, wordsIn } = await docxOf(PAGE_PER_ROW, MANY_PAGES);
    expect(wordsIn('w:tc')).toEqual(Array(35).fill('of 35'));
    expect(all(body, 'pic:pic')).toHaveLength(35);
  });

  it('starts a section for a report of another size', async () => {
    const append = [{ template: 'small.jrxml' }];
    const input = showcaseInput();
    const resources = { ...input.resources, 'small.jrxml': Buffer.from(onePage(label('a'))) };
    const { body } = await docxOf(SHOWCASE, { ...input, resources, append });
    expect(attributes(body, 'w:pgSz', 'w:w')).toEqual(['10000', '4000']);
  });
});

describe('properties', () => {
  const withProperties = (values) => ({
    properties: Object.fromEntries(
      Object.entries(values).map(([name, value]) => [`net.sf.jasperreports.export.docx.${name}`, value]),
    ),
  });

  it('lets rows grow, drops links and sets the title', async () => {
    const values = { 'flexible.row.height': true, 'ignore.hyperlink': true, 'metadata.title': 'A & B' };
    const { body, xml, warnings } = await docxOf(onePage(linkTo('https://example.com')), withProperties(values));
    expect(new Set(attributes(body, 'w:trHeight', 'w:hRule'))).toEqual(new Set(['atLeast']));
    expect(all(body, 'w:hyperlink')).toEqual([]);
    expect(all(xml['docProps/core.xml'], 'dc:title')[0].textContent).toBe('A & B');
    expect(warnings).toEqual([]);
  });

  it('leaves out elements by their key', async () => {
    const source = onePage(label('kept'), label('dropped', { x: 100, key: 'note' }));
    expect((await docxOf(source, withProperties({ 'exclude.key.1': 'note' }))).wordsIn('w:t')).toEqual(['kept']);
  });

  it('hides the text of an element that asks for it', async () => {
    const hidden = label('a').replace('</reportElement>', `${properties({ 'docx.hidden.text': 'true' })}$&`);
    expect(all(all((await docxOf(onePage(hidden))).body, 'w:r')[0], 'w:vanish')).toHaveLength(1);
  });

  it('warns of those that it does not honour', async () => {
    const values = { 'embed.fonts': true, 'frames.as.nested.tables': false, unheard: 1 };
    expect((await docxOf(onePage(label('a')), withProperties(values))).warnings).toEqual([
      'the property net.sf.jasperreports.export.docx.unheard is ignored',
      'the property net.sf.jasperreports.export.docx.embed.fonts is ignored: it is always false',
    ]);
  });
});

it('keeps markup in data as text', async () => {
  const words = '</w:t><w:br/>&';
  const { wordsIn, body } = await docxOf(onePage(label(words, { y: 40 }), linkTo('https://example.com', '"><x/>')));
  expect(wordsIn('w:t')).toEqual(['link', words]);
  expect(attributes(body, 'w:hyperlink', 'w:tooltip')).toEqual(['"><x/>']);
});

it("paints a frame's border over the backgrounds inside it, as a bar that LibreOffice leaves upright", async () => {
  const texts = [10, 30].map((y) => label('a', { y, height: 20, mode: 'Opaque' }));
  const frame = element('frame', { y: 10, height: 50 }, '<box><rightPen lineWidth="1"/></box>', ...texts);
  const { body } = await docxOf(onePage(frame));
  expect(attributes(body, 'wp:anchor', 'behindDoc')).toEqual(['0']);
  expect(attributes(body, 'wp:extent', 'cx')).toEqual(['12700']);
});
