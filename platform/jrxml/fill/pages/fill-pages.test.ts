import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fill } from '../../fixtures/filled-pages.js';
import { band, FIELD_N, group, placed, report, rows, section, tag, text } from '../../fixtures/templates.js';

const PAGE_HEIGHT = 150;

const field = fc.record({
  lineCount: fc.integer({ min: 1, max: 16 }),
  height: fc.constantFrom(15, 30, 200),
  isInFrame: fc.boolean(),
  stretchType: fc.constantFrom('NoStretch', 'ElementGroupHeight'),
});
const design = fc.record({
  fields: fc.array(field, { minLength: 1, maxLength: 3 }),
  rowCount: fc.integer({ min: 1, max: 4 }),
  splitType: fc.constantFrom('Stretch', 'Prevent', 'Immediate'),
  page: fc.record({ columnCount: fc.constantFrom(1, 2), isFloatColumnFooter: fc.boolean() }),
  grouping: fc.record({
    keepTogether: fc.boolean(),
    preventOrphanFooter: fc.boolean(),
    isReprintHeaderOnEachPage: fc.boolean(),
    minDetailsToStartFromTop: fc.constantFrom(0, 2),
    minHeightToStartNewPage: fc.constantFrom(0, 60, 500),
    footerPosition: fc.constantFrom('Normal', 'StackAtBottom', 'ForceAtBottom'),
  }),
});

const lineNames = (index: number, count: number) => Array.from({ length: count }, (_, line) => `f${index}l${line}r`);

it('prints every line of every row once, within its page, whatever the sizes and keeps', async () => {
  await fc.assert(
    fc.asyncProperty(design, async ({ fields, rowCount, splitType, page, grouping }) => {
      let y = 0;
      const elements = fields.map(({ lineCount, height, isInFrame, stretchType }, index) => {
        const source = lineNames(index, lineCount)
          .map((name) => `"${name}" + $F{n}`)
          .join(' + "\\n" + ');
        const placement = { y, height, stretchType, positionType: 'Float' };
        const stretching = text(source, isInFrame ? { height } : placement, { isStretchWithOverflow: true });
        y += height;
        return isInFrame ? tag('frame', {}, placed(placement), stretching) : stretching;
      });
      const template = report(
        { ...page, pageHeight: PAGE_HEIGHT, columnWidth: 100 },
        FIELD_N,
        group('pair', '$F{n} / 2', grouping, section('groupHeader', '"H"'), section('groupFooter', '"F"')),
        section('title', '"T"'),
        tag('detail', {}, band({ height: y, splitType }, ...elements)),
        section('columnFooter', '"C"'),
      );

      const printed = (await fill(template, rows(rowCount))).flatMap((each) => each.elements);
      const expected = rows(rowCount).rows.flatMap(({ n }) =>
        fields.flatMap(({ lineCount }, index) => lineNames(index, lineCount).map((name) => name + n)),
      );
      expect(printed.flatMap((each) => each.text?.match(/f\w+/g) ?? [])).toEqual(expected);
      expect(printed.filter((each) => each.y < 0 || each.y + each.height > PAGE_HEIGHT)).toEqual([]);
    }),
    { seed: 1, numRuns: 150 },
  );
});
