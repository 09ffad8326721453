import { describe, expect, it } from 'vitest';
import { fill, fillEvents, fillTexts } from '../fixtures/filled-pages.js';
import { expression, FIELD_N, report, rows, section } from '../fixtures/templates.js';

const LISTING = report({}, FIELD_N, section('detail', '$F{n}'));
/** Reads rows for ever without ever ending a page. */
const PRINTS_NOTHING = report({}, FIELD_N, expression('filterExpression', 'false'));

function endlessRows() {
  const source = {
    taken: 0,
    isClosed: false,
    *[Symbol.iterator]() {
      try {
        for (;;) yield { n: ++source.taken };
      } finally {
        source.isClosed = true;
      }
    },
  };
  return source;
}

describe('streaming', () => {
  it('reads only a batch of rows ahead of the page that was asked for, and closes the rows when the reader leaves', async () => {
    const source = endlessRows();
    for await (const event of await fillEvents(LISTING, { rows: source })) if (event.kind === 'page') break;
    expect(source.taken).toBeLessThan(1000);
    expect(source.isClosed).toBe(true);
  });

  it('gives the same pages for rows that arrive slowly', async () => {
    async function* slowly() {
      for (const row of rows(7).rows) yield await new Promise<typeof row>((resolve) => setImmediate(resolve, row));
    }
    expect(await fillTexts(LISTING, { rows: slowly() })).toEqual(await fillTexts(LISTING, rows(7)));
  });

  it('hears the abort signal although its rows never wait', async () => {
    const source = endlessRows();
    await expect(fill(PRINTS_NOTHING, { rows: source, signal: AbortSignal.timeout(30) })).rejects.toThrow('aborted');
  });

  it('hears the abort signal while it waits for a row that never comes', async () => {
    const controller = new AbortController();
    const stalled = {
      [Symbol.asyncIterator]: () => ({
        next: () => new Promise<never>(() => setImmediate(() => controller.abort(new Error('hung up')))),
      }),
    };
    await expect(fill(LISTING, { rows: stalled, signal: controller.signal })).rejects.toThrow('hung up');
  });
});

describe('limits', () => {
  it('allows as many pages as the limit, and no more', async () => {
    expect(await fill(LISTING, { ...rows(15), limits: { pages: 3 } })).toHaveLength(3);
    await expect(fill(LISTING, { ...rows(16), limits: { pages: 3 } })).rejects.toThrow(
      'too many pages (limit pages = 3)',
    );
  });

  it('stops a report that takes too long', async () => {
    await expect(fill(PRINTS_NOTHING, { rows: endlessRows(), limits: { timeMs: 20 } })).rejects.toThrow(
      'takes too long (limit timeMs = 20)',
    );
  });

  it('stops an endless page', async () => {
    const template = report({ isIgnorePagination: true }, FIELD_N, section('detail', '$F{n}'));
    await expect(fill(template, { rows: endlessRows(), limits: { elementsPerPage: 50 } })).rejects.toThrow(
      'limit elementsPerPage = 50',
    );
  });
});

describe('errors', () => {
  it('name the file, line, element and cause of an expression that fails', async () => {
    const template = report({}, FIELD_N, section('detail', '6 / ($F{n} - 2)'));
    await expect(fill(template, { ...rows(2), name: 'stock.jrxml' })).rejects.toThrow(
      'stock.jrxml, line 4, <textFieldExpression>: ArithmeticException: / by zero in `6 / ($F{n} - 2)`',
    );
  });

  it('are found in an expression that no row reaches', async () => {
    await expect(fill(report({}, section('detail', '$F{absent}')), rows(0))).rejects.toThrow(
      /line 3, <textFieldExpression>: .*absent/,
    );
  });
});
