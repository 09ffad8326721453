import { describe, expect, it } from 'vitest';
import { fill } from '../../fixtures/filled-pages.js';
import { band, element, FIELD_N, layout, lines, report, rows, section, tag, text } from '../../fixtures/templates.js';

const END = section('summary', '"end"');
const FLOAT = { positionType: 'Float' };

const roomy = (height: number, ...elements: string[]) =>
  layout(report({ pageHeight: 500 }, tag('detail', {}, band({ height }, ...elements)), END));
const tight = (height: number, ...elements: string[]) =>
  layout(report({}, tag('detail', {}, band({ height }, ...elements)), END));

describe('elements that grow', () => {
  it('grows the band by as much, keeping the space under them', async () => {
    expect(await roomy(30, lines('a', 3))).toEqual(['a1/a2/a3@0+34 end@44']);
  });

  it('pushes down a floating element under it, but not one beside that or one that is fixed', async () => {
    const under = text('"under"', { y: 20, ...FLOAT });
    const beside = text('"beside"', { x: 100, y: 20, ...FLOAT });
    expect(await roomy(40, lines('a', 3), under, beside, text('"fixed"', { y: 20 }))).toEqual([
      'a1/a2/a3@0+34 under@34 beside@100,20 fixed@20 end@54',
    ]);
  });

  it('moves an element that is fixed to the bottom with the bottom', async () => {
    const last = text('"last"', { x: 100, y: 20, positionType: 'FixRelativeToBottom' });
    expect(await roomy(40, lines('a', 3), last)).toEqual(['a1/a2/a3@0+34 last@100,34 end@54']);
  });

  it.each(['RelativeToTallestObject', 'RelativeToBandHeight', 'ElementGroupHeight', 'ContainerHeight'])(
    'stretches a neighbour that is %s',
    async (stretchType) => {
      expect(await roomy(20, lines('a', 3), element('rectangle', { x: 100, stretchType }))).toEqual([
        'a1/a2/a3@0+34 rectangle@100,0+34 end@34',
      ]);
    },
  );

  it('stretches to its own element group only', async () => {
    const inGroup = element('rectangle', { width: 50, x: 50, stretchType: 'ElementGroupHeight' });
    const pair = tag('elementGroup', {}, lines('a', 3, { width: 50 }), inGroup);
    expect(await roomy(20, pair, lines('b', 5, { x: 100 }))).toEqual([
      'a1/a2/a3@0+34 rectangle@50,0+34 b1/b2/b3/b4/b5@100,0+57 end@57',
    ]);
  });

  it('stretches ContainerBottom only by what floating has not already moved it', async () => {
    const box = element('rectangle', { y: 20, stretchType: 'ContainerBottom', ...FLOAT });
    expect(await roomy(40, lines('a', 3), box, lines('b', 5, { x: 100 }))).toEqual([
      'a1/a2/a3@0+34 rectangle@34+43 b1/b2/b3/b4/b5@100,0+57 end@77',
    ]);
  });

  it('grows a frame around its contents, inside its padding', async () => {
    const frame = element('frame', { height: 30, width: 110 }, '<box padding="5"/>', lines('a', 3));
    expect(await roomy(30, frame)).toEqual(['frame@0+44 a1/a2/a3@5,5+34 end@44']);
  });
});

describe('blank lines', () => {
  const blank = { isRemoveLineWhenBlank: true };

  it('closes the line of an element that is hidden or has no text', async () => {
    const elements = [
      text('"no"', { ...blank, when: 'false' }),
      text('" "', { y: 20, ...blank }),
      text('"yes"', { y: 40 }),
    ];
    expect(await roomy(60, ...elements)).toEqual(['yes@0 end@20']);
  });

  it('keeps a line that another element prints on', async () => {
    expect(await roomy(40, text('""', blank), text('"beside"', { x: 100 }), text('"under"', { y: 20 }))).toEqual([
      'beside@100,0 under@20 end@40',
    ]);
  });

  it('closes the line inside a frame, which keeps its height', async () => {
    const frame = element('frame', { height: 40 }, text('""', blank), text('"kept"', { y: 20 }));
    expect(await roomy(40, frame)).toEqual(['frame@0+40 kept@0 end@40']);
  });
});

describe('a band that overflows', () => {
  it('goes on with the rest of the text, and then with what floats under it', async () => {
    expect(await tight(40, lines('a', 10), text('"under"', { y: 20, ...FLOAT }))).toEqual([
      'a1/a2/a3/a4/a5/a6/a7/a8@0+100',
      'a9/a10@0+22 under@22 end@42',
    ]);
  });

  it('carries a final newline that does not fit to the next page, as two empty lines', async () => {
    const field = text(`"${'a\\n'.repeat(8)}"`, {}, { isStretchWithOverflow: true });
    expect(await tight(20, field)).toEqual(['a/a/a/a/a/a/a/a@0+100', '@0+22 end@22']);
  });

  it('prints again only the elements that ask for it', async () => {
    const again = text('"again"', { x: 100, width: 50, isPrintWhenDetailOverflows: true });
    expect(await tight(20, lines('a', 10), again, text('"once"', { x: 150, width: 50 }))).toEqual([
      'a1/a2/a3/a4/a5/a6/a7/a8@0+100 again@100,0 once@150,0',
      'a9/a10@0+22 again@100,0 end@22',
    ]);
  });

  it('ends although each of two long elements is printed again while the other goes on', async () => {
    const again = { isPrintWhenDetailOverflows: true };
    const pages = await tight(20, lines('a', 10, again), lines('b', 20, { x: 100, ...again }));
    expect(pages).toHaveLength(5);
    expect(pages[2]).toContain('b17/b18/b19/b20');
  });

  it('prints what is fixed to its bottom on its last page only', async () => {
    const last = text('"last"', { x: 100, positionType: 'FixRelativeToBottom' });
    expect(await tight(20, lines('a', 10), last)).toEqual([
      'a1/a2/a3/a4/a5/a6/a7/a8@0+100',
      'a9/a10@0+22 last@100,2 end@22',
    ]);
  });

  it('drops empty space that does not fit, rather than start a page with it', async () => {
    expect(await tight(60, lines('a', 7))).toEqual(['a1/a2/a3/a4/a5/a6/a7@0+80', 'end@0']);
  });

  it("leaves a frame's border open where the frame is split", async () => {
    const frame = element('frame', {}, '<box><pen lineWidth="1"/></box>', lines('a', 10));
    const pages = await fill(report({}, tag('detail', {}, band({}, frame))));
    const borders = pages
      .map(({ elements }) => elements[0]!.style.box)
      .map((box) => [box.topPen.width, box.bottomPen.width]);
    expect(borders).toEqual([
      [1, 0],
      [0, 1],
    ]);
  });
});

describe('repeated values', () => {
  const detail = (placement: object) =>
    report(
      { pageHeight: 60 },
      FIELD_N,
      tag('detail', {}, band({}, text('"v" + $F{n} / 5', { isPrintRepeatedValues: false, ...placement }))),
    );

  it('are printed only when they change', async () => {
    expect(await layout(detail({}), rows(6))).toEqual(['v0@0', 'v1@20']);
  });

  it('are printed again at the top of a page if they ask for it', async () => {
    expect(await layout(detail({ isPrintInFirstWholeBand: true }), rows(6))).toEqual(['v0@0', 'v0@0 v1@20']);
  });
});

describe('a frame that removes its line when blank', () => {
  const REMOVED = { isRemoveLineWhenBlank: true };
  const contents = [text('"a"'), text('""', { y: 20, ...REMOVED })];
  const frame = element('frame', { height: 50, ...REMOVED }, ...contents);
  const under = text('"under"', { y: 50 });

  it('shrinks by the blank lines in it, and what is under it moves up', async () => {
    expect(await roomy(70, frame, under)).toEqual(['frame@0+30 a@0 under@30 end@50']);
  });

  it('shrinks, but moves nothing, if another element is beside the gap', async () => {
    const beside = text('"beside"', { x: 100, height: 40 });
    expect(await roomy(70, frame, beside, under)).toEqual(['frame@0+30 a@0 beside@100,0+40 under@50 end@70']);
  });

  it('moves nothing if it starts above its band', async () => {
    const raised = element('frame', { y: -1, height: 50, ...REMOVED }, ...contents);
    expect(await roomy(70, raised, under)).toEqual(['frame@-1+30 a@-1 under@50 end@70']);
  });

  it('takes the gap from the empty space under it a second time, as far as there is any', async () => {
    expect(await roomy(100, frame)).toEqual(['frame@0+30 a@0 end@60']);
    expect(await roomy(60, frame)).toEqual(['frame@0+30 a@0 end@30']);
  });
});

it("prints a stretching field again at the top of a page that only its band's empty bottom reaches", async () => {
  const again = { y: 10, isPrintWhenDetailOverflows: true };
  const long = lines('a', 7, { x: 100, y: 10 });
  expect((await tight(60, lines('r', 1, again), long))[1]).toMatch(/^r1@0 /);
  expect((await tight(60, text('"r1"', again), long))[1]).toMatch(/^r1@10 /);
});
