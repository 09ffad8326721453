import type { DataSource } from '../../data/data-source.js';
import { rowsSource } from '../../data/plain-rows.js';
import type { PrintElement } from '../../print/page.js';

/** An entry of a table of contents, by the names of the fields that a template reads it with. */
export interface Bookmark {
  readonly label: string;
  readonly level: number;
  readonly pageIndex: number;
}

export function* bookmarksOn(elements: readonly PrintElement[], pageIndex: number): Generator<Bookmark> {
  for (const element of elements) {
    if (element.kind === 'frame') yield* bookmarksOn(element.elements, pageIndex);
    const anchor = element.kind === 'text' || element.kind === 'image' ? element.anchor : undefined;
    if (anchor && anchor.bookmarkLevel > 0) yield { label: anchor.name, level: anchor.bookmarkLevel, pageIndex };
  }
}

export function bookmarkRows(bookmarks: readonly Bookmark[]): DataSource {
  return rowsSource(bookmarks.map((bookmark) => ({ ...bookmark })));
}
