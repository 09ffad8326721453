import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FontLibrary } from '../fonts/font-library.js';
import { layOut, WORDS } from './fixtures/lay-out.js';
import { Typesetter } from './typesetter.js';

// The figures are those of JasperReports 6.18.1 and its PDF exporter.

describe('lines', () => {
  it.each([
    ['SansSerif', 10, ['aaa bbb ccc ddd eee', 'fff ggg hhh iii jjj kkk lll'], [9.38, 20.88]],
    ['DejaVu Sans', 10, ['aaa bbb ccc ddd', 'eee fff ggg hhh iii jjj', 'kkk lll'], [9.28, 20.92, 32.56]],
    ['Serif', 13.5, ['aaa bbb ccc ddd', 'eee fff ggg hhh iii', 'jjj kkk lll'], [12.6, 28.13, 43.65]],
    ['Courier', 10, ['aaa bbb ccc ddd', 'eee fff ggg hhh', 'iii jjj kkk lll'], [8.33, 19.65, 30.98]],
  ])('break and stand by the metrics of %s', (fontName, fontSize, lines, baselines) => {
    expect(layOut(WORDS, { fontName, fontSize })).toMatchObject({ lines, baselines });
  });

  it('break after a hyphen but not after a slash', () => {
    const { lines } = layOut('aaaaaaa bbbbbb-cccccc/ddddddd/eeeeeeee');
    expect(lines).toEqual(['aaaaaaa bbbbbb-', 'cccccc/ddddddd/eeee', 'eeee']);
  });

  it('break after a comma too if the template forces the line break policy', () => {
    const properties = { 'export.pdf.force.linebreak.policy': 'true' };
    expect(layOut('aaaaaaa bbbbbb,cccccc').lines).toEqual(['aaaaaaa', 'bbbbbb,cccccc']);
    expect(layOut('aaaaaaa bbbbbb,cccccc', { properties }).lines).toEqual(['aaaaaaa bbbbbb,', 'cccccc']);
  });

  it.each([
    ['\n\nab\n\ncd\n\n', 7],
    ['ab\r\ncd\ref\n', 4],
    ['\n', 1],
    ['  ', 1],
    ['', 0],
  ])('of %j number %i', (text, count) => {
    expect(layOut(text).textHeight).toBeCloseTo(count * 11.499, 2);
  });

  it.each([
    ['1_1_2', 1, [9.38, 23.9, 38.41]],
    ['AtLeast', 20, [9.38, 27.96, 46.54]],
    ['AtLeast', 5, [9.38, 20.88, 32.38]],
    ['Fixed', 5, [9.38, 17.96, 26.54]],
    ['Proportional', 0.8, [9.38, 19.67, 29.96]],
  ])('spaced %s %d share out the measured height', (lineSpacing, lineSpacingSize, baselines) => {
    expect(layOut(`${WORDS}\nx`, { paragraph: { lineSpacing, lineSpacingSize } }).baselines).toEqual(baselines);
  });

  it('get the spacing before only once, and none after', () => {
    const { baselines, textHeight } = layOut(`${WORDS}\nx`, { paragraph: { spacingBefore: 7, spacingAfter: 3 } });
    expect(baselines).toEqual([16.38, 30.21, 44.04]);
    expect(textHeight).toBeCloseTo(41.497, 2);
  });

  it('are as high as their largest font', () => {
    const { baselines } = layOut(`${WORDS} <style size="20">e f</style>`, { markup: 'styled' });
    expect(baselines).toEqual([9.38, 20.88, 43.88]);
  });

  it('run along the height of a rotated element', () => {
    const box = { topPadding: 1, leftPadding: 2, bottomPadding: 4, rightPadding: 8 };
    const { lines } = layOut(WORDS, { rotation: 'Left', width: 80, height: 120, box });
    expect(lines).toEqual(['aaa bbb ccc ddd eee fff', 'ggg hhh iii jjj kkk lll']);
  });

  it('of a rotated element break anew when it grows', () => {
    const layout = layOut(WORDS, { rotation: 'Left' });
    const refitted = new Typesetter(new FontLibrary(), () => {}).refit(layout, layout.style, 100, 300, 'CutText');
    expect(refitted.runs.map((run) => run.text)).toEqual([WORDS]);
  });
});

describe('a text whose element is stretched by its neighbours', () => {
  const refit = (layout, width, height, adjust) =>
    new Typesetter(new FontLibrary(), () => {}).refit(layout, layout.style, width, height, adjust).runs;

  it('stays justified on the line at which it was cut', () => {
    const layout = layOut(WORDS, { textAlignment: 'Justified', height: 14 });
    expect(refit(layout, 100, 40, 'CutText')).toMatchObject([
      { text: 'aaa bbb ccc ddd eee', width: expect.closeTo(100) },
    ]);
  });

  it('takes a line more than was measured only if that line shows', () => {
    const layout = layOut('email orders@example.com delivery', { adjust: 'StretchHeight', height: 10, width: 110 });
    const linesAt = (height) => refit(layout, 110, height, 'StretchHeight').map((run) => run.text);
    expect(linesAt(24)).toEqual(['email orders@example.', 'com delivery']);
    expect(linesAt(40)).toEqual(['email', 'orders@example.com', 'delivery']);
  });
});

it('breaks a line that fills its box exactly where single precision has it overflow', () => {
  const linesAt = (fontSize) => layOut('xxxxxxx', { fontName: 'Courier New', fontSize, width: 3 * fontSize }).lines;
  expect([linesAt(7), linesAt(8)]).toEqual([
    ['xxxx', 'xxx'],
    ['xxxxx', 'xx'],
  ]);
});

describe('alignment', () => {
  it('ignores trailing spaces and keeps leading ones', () => {
    expect(layOut('ab   \n  cd  ', { textAlignment: 'Right' }).lefts).toEqual([88.88, 83.9]);
  });

  it('centres as if there were no left indent', () => {
    const { lefts } = layOut(`${WORDS} a`, { textAlignment: 'Center', paragraph: { leftIndent: 10 } });
    expect(lefts.map((left) => left.toFixed(1))).toEqual(['13.3', '7.2', '33.6']);
  });

  const spacings = (text, options) =>
    layOut(text, { textAlignment: 'Justified', ...options }).runs.map((run) => Number(run.wordSpacing.toFixed(1)));

  it("gives a justified paragraph's last line the spacing of the line above", () => {
    expect(spacings("l'été 1,234.56 … it's\nab cd", { fontName: 'Courier', fontSize: 14, width: 122 })).toEqual([
      4.4, 4.4, 0,
    ]);
  });

  it('lets punctuation hang out of a justified line', () => {
    expect(spacings('café -12.50 end. Привет', { fontName: 'Courier', fontSize: 12, width: 162 })[0]).toBe(24.8);
  });

  it('justifies the last line only if its paragraph is cut', () => {
    expect(spacings(WORDS, { height: 12 })).toEqual([1.8]);
    expect(spacings('aaa bbb\nccc', { height: 12 })).toEqual([0]);
  });
});

describe('indents and tabs', () => {
  it('indent the first line of every paragraph', () => {
    expect(layOut(`${WORDS}\nx`, { paragraph: { firstLineIndent: 20 } }).lefts).toEqual([20, 0, 0, 20]);
  });

  it('carry a tab with no stop left to the next line', () => {
    expect(layOut('a\tb\tc\td\te')).toMatchObject({ lines: ['abc', 'de'], lefts: [0, 40, 80, 40, 80] });
  });

  it('use the declared stops and then the regular ones', () => {
    const tabStops = [
      { position: 50, alignment: 'Center' },
      { position: 100, alignment: 'Right' },
      { position: 130, alignment: 'Left' },
    ];
    const { lefts } = layOut('a\tbbb\tccc\tddd\te', { width: 300, paragraph: { tabStops } });
    expect(lefts).toEqual([0, 41.66, 85, 130, 160]);
  });

  it('leave the trailing spaces of a right-aligned segment on its left', () => {
    expect(layOut('a  \tb', { textAlignment: 'Right' }).lefts).toEqual([60, 94.44]);
  });

  it("count stops from the element's edge", () => {
    expect(layOut('a\tb', { box: { leftPadding: 3 } }).lefts).toEqual([0, 37]);
  });
});

describe('text that does not fit', () => {
  it('prints nothing in a box lower than a line', () => {
    expect(layOut('ab', { height: 11 })).toMatchObject({ lines: [], end: 0, isCut: true });
    expect(layOut('ab', { height: 12 })).toMatchObject({ lines: ['ab'], isCut: false });
  });

  it.each([
    [{}, 'aaa bbb ccc ddd eee'],
    [{ 'text.truncate.at.char': 'true' }, 'aaa bbb ccc ddd eee f'],
    [{ 'text.truncate.suffix': '...' }, 'aaa bbb ccc ddd ...'],
    [{ 'text.truncate.at.char': 'true', 'text.truncate.suffix': '...' }, 'aaa bbb ccc ddd ee...'],
  ])('is cut by the properties %j', (properties, line) => {
    expect(layOut(WORDS, { height: 12, properties }).lines).toEqual([line]);
  });

  it('shrinks in steps of half a point', () => {
    const sizes = (text, options) =>
      layOut(text, { adjust: 'ScaleFont', ...options }).runs.map((run) => run.format.fontSize);
    expect(sizes('ab', { height: 8 })).toEqual([6.5]);
    expect(sizes(`a <style size="20">bb</style> ${WORDS}`, { height: 12, markup: 'styled' })).toEqual([4.5, 8.5, 4.5]);
  });

  it('stretches the element to its height rounded down, plus padding', () => {
    expect(layOut(WORDS, { adjust: 'StretchHeight', height: 5, box: { topPadding: 2 } }).height).toBe(24);
  });

  it('comes out whole if it is one long word', () => {
    const { lines } = layOut('abcdefghijklmnopqrstuvwxyzabcdefghijklmn', { adjust: 'StretchHeight', height: 12 });
    expect(lines).toEqual(['abcdefghijklmnopqrst', 'uvwxyzabcdefghijklmn']);
  });

  it('keeps the line that JasperReports measures but leaves out of its PDF', () => {
    const options = { adjust: 'StretchHeight', fontName: 'DejaVu Sans', fontSize: 12, width: 72, height: 12 };
    expect(layOut('e.g. +49(0)30-1234', options).lines).toEqual(['e.g. +49(0)', '30-1234']);
  });

  it('goes on where the page before cut it, without being measured again', () => {
    const options = { adjust: 'StretchHeight', height: 12, maxHeight: 12, markup: 'styled' };
    const first = layOut(`<b>${WORDS}</b>`, options);
    const second = layOut(`<b>${WORDS}</b>`, { ...options, previous: first });
    expect([...first.lines, ...second.lines]).toEqual(['aaa bbb ccc ddd eee', 'fff ggg hhh iii jjj kkk']);
    expect(second.measured).toBe(first.measured);
  });

  it('loses no character from page to page, whatever the text and box', () => {
    const pieces = [
      'a',
      'Word',
      ' ',
      '  ',
      '\n',
      '\t',
      '-',
      ',',
      '(',
      '1.5',
      '\u00a0',
      'é',
      '中',
      '。',
      'น้ำ',
      'ที่',
      '😀',
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 80 }).map((parts) => parts.join(''));
    const visible = (text) => text.replace(/\s/g, '');
    fc.assert(
      fc.property(
        texts,
        fc.integer({ min: 0, max: 150 }),
        fc.integer({ min: 12, max: 50 }),
        (text, width, maxHeight) => {
          let shown = '';
          let previous;
          for (let page = 0; page <= 2 * text.length && previous?.isCut !== false; page++) {
            previous = layOut(text, { adjust: 'StretchHeight', width, height: 12, maxHeight, previous });
            const room = Math.max(12, previous.height);
            shown += previous.runs.flatMap((run) => (run.baseline <= room ? run.text : [])).join('');
          }
          expect(previous.isCut).toBe(false);
          expect(visible(shown)).toBe(visible(text));
        },
      ),
      { seed: 1, numRuns: 400 },
    );
  });
});

describe('other scripts', () => {
  const glyphTexts = ({ runs }) =>
    runs.map((run) => run.glyphs?.map((glyph) => glyph.text).join('') ?? run.text).join('');

  it('orders Hebrew from right to left, around Latin words and with brackets turned', () => {
    expect(glyphTexts(layOut('אבג abc (ד)'))).toBe('(ד) abc גבא');
    expect(glyphTexts(layOut('abc א (1%)'))).toBe('abc 1%) א)');
  });

  it('ends a justified right-to-left paragraph at the right', () => {
    const { runs } = layOut('אבג\nabc', { textAlignment: 'Justified' });
    expect([runs[0].x + runs[0].width, runs[1].x]).toEqual([100, 0]);
  });

  it('joins Arabic letters', () => {
    expect(glyphTexts(layOut('سلام 12', { fontName: 'DejaVu Sans' }))).toBe('12 \ufee1\ufefc\ufeb3');
  });

  it('breaks Thai between words', () => {
    expect(layOut('ใบกำกับภาษีอย่างย่อ', { width: 60 }).lines).toEqual(['ใบกำกับภาษี', 'อย่างย่อ']);
  });

  it('keeps the Thai vowel sara am as one character', () => {
    expect(glyphTexts(layOut('กำกับน้ำ'))).toBe('กำกับน้ำ');
  });

  it('starts no Chinese line with closing punctuation', () => {
    expect(layOut('感谢您的订购。请付款', { width: 60 }).lines).toEqual(['感谢您的订', '购。请付款']);
  });

  it('borrows glyphs from another font without making the line higher', () => {
    const { runs, textHeight } = layOut('a中', { height: 12 });
    expect(runs.map((run) => run.face.familyName)).toEqual(['Arimo', 'Noto Sans SC']);
    expect(textHeight).toBeCloseTo(11.499, 2);
  });

  it('warns once of a character that no font has', () => {
    const { lines, warnings } = layOut('a🦄b🦄');
    expect(lines).toEqual(['ab']);
    expect(warnings).toEqual([expect.stringContaining("No font has the character U+1F984 '🦄'")]);
  });

  it('lays out any mix of scripts, marks and controls at finite places', () => {
    const characters = [
      [0, 0x7f],
      [0x300, 0x310],
      [0x591, 0x6ff],
      [0xe01, 0xe5b],
      [0x200b, 0x202f],
      [0xd83d, 0xd83d],
    ];
    const character = fc.oneof(...characters.map(([min, max]) => fc.integer({ min, max })));
    fc.assert(
      fc.property(fc.array(character, { maxLength: 40, size: 'max' }), (codes) => {
        const { runs, isCut } = layOut(String.fromCharCode(...codes), {
          adjust: 'StretchHeight',
          textAlignment: 'Justified',
        });
        expect(isCut).toBe(false);
        for (const run of runs) expect(Number.isFinite(run.x + run.width + run.baseline)).toBe(true);
      }),
      { seed: 2, numRuns: 150 },
    );
  });
});

it('measures a label for a drawing', () => {
  const label = new Typesetter(new FontLibrary(), () => {}).label('ab', { fontName: 'Arial', fontSize: 10 });
  expect([label.width, label.ascent, label.descent].map((value) => value.toFixed(2))).toEqual([
    '11.12',
    '9.05',
    '2.12',
  ]);
});
