import type { PrintElement } from '../../print/page.js';
import type { FillContext } from '../fill-context.js';
import type { Pause } from '../task.js';

/** The height of a page when pagination is ignored. */
export const ENDLESS = 2 ** 30 - 1;

export interface FilledPage {
  readonly elements: PrintElement[];
  /** From the top of the page to the end of its bottom margin, had the page ended with its last band. */
  readonly usedHeight: number;
}

/** Where a report's pages come from and go to: the document, or an element of another report. */
export interface PageHost {
  /** Absent for a report that has its pages to itself. */
  readonly parent: FillContext | undefined;
  /** Footers go right under the content instead of at the page's bottom. */
  readonly hugsContent: boolean;
  /** The height of the page being filled. This and what follows may change whenever a page has been taken. */
  height: number;
  /** No later page will be higher. */
  hasMostRoom: boolean;
  /** Nothing of the outer reports' bodies is above this page, on their page or in their column. */
  isAtPageTop: boolean;
  isAtTop: boolean;
  /** Takes every page but the last, which is the result of the fill. */
  takePage(page: FilledPage): Pause;
}
