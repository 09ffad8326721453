import { describe, expect, it } from 'vitest';
import { fill, fillTexts } from '../../fixtures/filled-pages.js';
import { expression, layout, lines, tag, text } from '../../fixtures/templates.js';
import { component, items, reportWithItems } from '../fixtures/subdataset.js';

const label = (source, width = 50, height = 20) => text(source, { width, height });
const cell = (name, ...children) => tag(name, { height: 20 }, ...children);
const ofPair = (name, source) => tag(name, { groupName: 'pair' }, cell('cell', label(source)));
const column = (...cells) => tag('column', { width: 50 }, ...cells);
const columnGroup = (...children) => tag('columnGroup', { width: 100 }, ...children);
const tableOf = (...children) => reportWithItems(component('table', {}, {}, ...children));
const NUMBER = cell('detailCell', label('$F{n}'));
const WHEN_WIDE = expression('printWhenExpression', '$P{wide}');

describe('a table', () => {
  it('repeats column headers and footers on each page, and ends with its own footer', async () => {
    const sections = { tableHeader: 'tH', tableFooter: 'tF', columnHeader: 'cH', columnFooter: 'cF' };
    const cells = Object.entries(sections).map(([name, mark]) => cell(name, label(`"${mark}"`)));
    expect(await fillTexts(tableOf(column(...cells, NUMBER)), items(3))).toEqual([
      ['tH', 'cH', '1', '2', 'cF'],
      ['cH', '3', 'cF', 'tF'],
    ]);
  });

  it('leaves out the last column footer if no row is on its page', async () => {
    const cells = [cell('tableFooter', label('"tF"')), cell('columnFooter', label('"cF"')), NUMBER];
    const source = reportWithItems(component('table', {}, { whenNoDataType: 'AllSectionsNoDetail' }, column(...cells)));
    expect(await fillTexts(source, items(0))).toEqual([['tF']]);
  });

  it('prints the headers and footers of its dataset’s groups', async () => {
    const source = tableOf(column(ofPair('groupHeader', '"from " + $F{n}'), ofPair('groupFooter', '$V{sum}'), NUMBER));
    expect((await fillTexts(source, items(3))).flat()).toEqual(['from 1', '1', '2', '3', 'from 3', '3', '6']);
  });

  it('makes all cells of a row as high as the highest', async () => {
    const source = tableOf(column(NUMBER), column(cell('detailCell', lines('a', 3, { width: 40 }))));
    expect(await layout(source, items(1))).toEqual(['frame@0+34 1@0+34 frame@50,0+34 a1/a2/a3@50,0+34']);
  });

  it('moves a row that would split to the next page', async () => {
    const source = tableOf(column(cell('detailCell', lines('a', 3, { width: 50 }))));
    expect((await fillTexts(source, items(3))).map((page) => page.length)).toEqual([2, 1]);
  });

  it('puts a column group’s cell above its columns in a header, and below them in a footer', async () => {
    const inner = column(cell('tableHeader', label('"h"')), cell('tableFooter', label('"f"')), cell('detailCell'));
    const own = [cell('tableHeader', label('"H"', 100)), cell('tableFooter', label('"F"', 100))];
    const [page] = await layout(tableOf(columnGroup(...own, inner, column(cell('detailCell')))), items(1));
    expect(page).toContain('H@0 h@20');
    expect(page).toContain('F@80 f@60');
  });

  it('grows a cell that spans rows with the rows beside it', async () => {
    const spanning = column(tag('tableHeader', { height: 40, rowSpan: 2 }, label('"span"', 50, 40)), NUMBER);
    const growing = column(cell('tableHeader', lines('a', 3, { width: 50 })), NUMBER);
    const source = tableOf(spanning, columnGroup(cell('tableHeader'), growing, column(NUMBER)));
    expect((await layout(source, items(1)))[0]).toContain('span@0+54');
  });

  it('closes up a hidden column, and narrows the group above it', async () => {
    const group = columnGroup(cell('tableHeader', label('"group"', 100)), column(WHEN_WIDE, NUMBER), column(NUMBER));
    const source = tableOf(group, column(cell('detailCell', label('"last"'))));
    const placesWhen = async (wide) => {
      const [{ elements }] = await fill(source, items(1, { wide }));
      return elements.filter(({ text }) => text).map(({ text, x, width }) => `${text} ${x}+${width}`);
    };
    expect(await placesWhen(true)).toEqual(['group 0+100', '1 0+50', '1 50+50', 'last 100+50']);
    expect(await placesWhen(false)).toEqual(['group 0+50', '1 0+50', 'last 50+50']);
  });

  it('leaves out the rows whose condition fails', async () => {
    const source = tableOf(column(NUMBER), tag('detail', {}, expression('printWhenExpression', '$F{n} != 2')));
    expect(await fillTexts(source, items(3))).toEqual([['1', '3']]);
  });

  it.each([
    ['Blank', []],
    ['NoDataCell', ['none']],
    ['AllSectionsNoDetail', ['head']],
  ])('with no rows and the mode %s prints %j', async (whenNoDataType, expected) => {
    const parts = [column(cell('columnHeader', label('"head"')), NUMBER), cell('noData', label('"none"'))];
    const source = reportWithItems(component('table', {}, { whenNoDataType }, ...parts));
    expect(await fillTexts(source, items(0))).toEqual([expected]);
  });

  it('adds its padding around the rows, pushes what floats below, and returns values', async () => {
    const below = text('$V{returned}', { y: 20, positionType: 'Float' }, { evaluationTime: 'Band' });
    const source = reportWithItems(component('table', { style: 'padded' }, {}, column(NUMBER)), below);
    expect(await layout(source, items(2))).toEqual(['frame@0+44 1@2,2 2@2,22 3@44']);
  });

  it('reports a fault in a column that would be hidden', async () => {
    const source = tableOf(column(WHEN_WIDE, cell('detailCell', label('$F{absent}'))));
    await expect(fill(source, items(1, { wide: false }))).rejects.toThrow(/absent/);
  });
});
