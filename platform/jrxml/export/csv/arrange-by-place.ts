import type { PlacedElement } from '../grid/grid.js';

/** The texts of a record, by column. */
export type Fields = readonly (PlacedElement | undefined)[];

/** Makes records of the texts of page after page. */
export interface Arrangement {
  readonly header?: readonly string[];
  add(texts: readonly PlacedElement[]): Fields[];
  end(): Fields[];
}

/**
 * A record for each height at which a text starts, and a column for each left edge. The columns are those of the
 * sample, so that a value keeps its column from page to page. Any other text takes the nearest free one.
 */
export function arrangeByPlace(sample: readonly PlacedElement[]): Arrangement {
  const edges = [...new Set(sample.map(({ left }) => left))].sort((first, second) => first - second);
  const columns = new Map(edges.map((edge, column) => [edge, column]));
  const columnAt = (left: number) => columns.get(left) ?? edges.findLastIndex((edge) => edge < left);
  return {
    add(texts) {
      const records: (PlacedElement | undefined)[][] = [];
      let top = -1;
      let column = -1;
      for (const text of texts.toSorted((first, second) => first.top - second.top || first.left - second.left)) {
        if (text.top !== top) {
          records.push(edges.map(() => undefined));
          [top, column] = [text.top, -1];
        }
        column = Math.max(column + 1, columnAt(text.left));
        records.at(-1)![column] = text;
      }
      return records;
    },
    end: () => [],
  };
}
