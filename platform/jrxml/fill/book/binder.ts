import type { PrintPage } from '../../print/page.js';
import type { PageSink } from '../pages/own-pages.js';
import { bookmarksOn, type Bookmark } from './bookmarks.js';

/** The place of one part's pages in a book. */
export interface Chapter {
  readonly held: PrintPage[];
  readonly bookmarks: Bookmark[];
  pageCount: number;
  isEnded: boolean;
}

/** Sends a book's pages in order. Pages wait only while an earlier part, such as a table of contents, is unfilled. */
export class Binder {
  private readonly chapters: Chapter[] = [];
  private firstOpen = 0;

  constructor(private readonly send: PageSink) {}

  addChapter(): Chapter {
    const chapter = { held: [], bookmarks: [], pageCount: 0, isEnded: false };
    this.chapters.push(chapter);
    return chapter;
  }

  addPage(chapter: Chapter, page: PrintPage): void {
    for (const bookmark of bookmarksOn(page.elements, chapter.pageCount)) chapter.bookmarks.push(bookmark);
    chapter.pageCount++;
    if (chapter === this.chapters[this.firstOpen]) this.send(page);
    else chapter.held.push(page);
  }

  endChapter(chapter: Chapter): void {
    chapter.isEnded = true;
    while (this.chapters[this.firstOpen]?.isEnded) {
      this.firstOpen++;
      for (const page of this.chapters[this.firstOpen]?.held.splice(0) ?? []) this.send(page);
    }
  }

  /** The bookmarks so far, by their place among the pages so far. */
  bookmarks(): Bookmark[] {
    let pagesBefore = 0;
    return this.chapters.flatMap(({ bookmarks, pageCount }) => {
      const first = pagesBefore;
      pagesBefore += pageCount;
      return bookmarks.map((bookmark) => ({ ...bookmark, pageIndex: first + bookmark.pageIndex }));
    });
  }
}
