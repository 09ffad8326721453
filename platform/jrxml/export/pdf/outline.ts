import type { PdfFile } from './pdf-file.js';
import { pdfString, reference } from './syntax.js';

export interface Bookmark {
  readonly title: string;
  readonly level: number;
  readonly destination: string;
  /** Grows with the page number. */
  readonly page: number;
}

interface Item {
  readonly object: number;
  readonly level: number;
  readonly entries: string;
  readonly children: Item[];
}

/** Writes the bookmarks as a tree in page order, each under the last one of a lower level, and returns its root. */
export function writeOutline(file: PdfFile, bookmarks: readonly Bookmark[]): number {
  const root: Item = { object: file.reserve(), level: 0, entries: '', children: [] };
  const items = [root];
  const path = [root];
  for (const { title, level, destination } of bookmarks.toSorted((one, other) => one.page - other.page)) {
    while (path.at(-1)!.level >= level) path.pop();
    const item = {
      object: file.reserve(),
      level,
      entries: `/Title${pdfString(title)}/Dest${destination}`,
      children: [],
    };
    path.at(-1)!.children.push(item);
    path.push(item);
    items.push(item);
  }

  const pointer = (key: string, item: Item | undefined) => (item ? `/${key} ${reference(item.object)}` : '');
  const ends = ({ children }: Item) => pointer('First', children[0]) + pointer('Last', children.at(-1));
  file.write(`<</Type/Outlines${ends(root)}/Count ${root.children.length}>>`, root.object);
  for (const parent of items) {
    for (const [index, item] of parent.children.entries()) {
      const siblings = pointer('Prev', parent.children[index - 1]) + pointer('Next', parent.children[index + 1]);
      // A negative count shows the item closed.
      const count = item.children.length > 0 ? `/Count ${-item.children.length}` : '';
      file.write(`<<${item.entries}${pointer('Parent', parent)}${siblings}${ends(item)}${count}>>`, item.object);
    }
  }
  return root.object;
}
