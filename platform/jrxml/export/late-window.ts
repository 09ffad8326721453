import type { LateContent, PrintElement, PrintEvent, PrintPage } from '../print/page.js';

const MAX_WAITING_PAGES = 32;

/** A placeholder's id while waiting pages have it. */
interface Awaited {
  uses: number;
  content: readonly PrintElement[] | undefined;
}

/**
 * A placeholder that reaches the writer costs bytes, and memory until the document ends. A page with one in every row,
 * such as a share of the group's total, waits here for a few pages, by when its content has usually come.
 */
export class LateWindow {
  private readonly waiting: { readonly page: PrintPage; readonly ids: readonly number[] }[] = [];
  private readonly awaited = new Map<number, Awaited>();
  /** The ids that the writer has a placeholder of, and no content for. */
  private readonly owed = new Set<number>();

  constructor(
    private readonly write: (event: PrintEvent) => void,
    private readonly fewPlaceholders: number,
  ) {}

  add(event: PrintEvent): void {
    if (event.kind === 'late') return this.addContent(event);
    const ids = placeholderIds(event.elements, []);
    for (const id of ids) {
      if (!this.awaited.has(id)) this.awaited.set(id, { uses: 0, content: undefined });
      this.awaited.get(id)!.uses++;
    }
    this.waiting.push({ page: event, ids });
    while (this.isFirstDue()) this.releaseFirst();
  }

  end(): void {
    while (this.waiting.length > 0) this.releaseFirst();
  }

  private addContent(late: LateContent): void {
    const awaited = this.awaited.get(late.id);
    if (awaited) awaited.content = late.elements;
    if (this.owed.delete(late.id) || !awaited) this.write(late);
  }

  private isFirstDue(): boolean {
    // Once the writer has a placeholder of an id, such as the Y of "page X of Y", waiting for it saves nothing.
    const open = this.waiting[0]?.ids.filter((id) => !this.awaited.get(id)!.content && !this.owed.has(id));
    return open !== undefined && (open.length <= this.fewPlaceholders || this.waiting.length > MAX_WAITING_PAGES);
  }

  private releaseFirst(): void {
    const { page, ids } = this.waiting.shift()!;
    const hasContent = ids.some((id) => this.awaited.get(id)!.content);
    this.write(hasContent ? { ...page, elements: this.filled(page.elements) } : page);
    for (const id of ids) {
      const awaited = this.awaited.get(id)!;
      if (!awaited.content) this.owed.add(id);
      if (--awaited.uses === 0) this.awaited.delete(id);
    }
  }

  private filled(elements: readonly PrintElement[]): PrintElement[] {
    return elements.flatMap((element): PrintElement | PrintElement[] => {
      if (element.kind === 'frame') return { ...element, elements: this.filled(element.elements) };
      const content = element.kind === 'placeholder' ? this.awaited.get(element.id)!.content : undefined;
      return content?.map((each) => ({ ...each, x: each.x + element.x, y: each.y + element.y })) ?? element;
    });
  }
}

export function placeholderIds(elements: readonly PrintElement[], ids: number[]): number[] {
  for (const element of elements) {
    if (element.kind === 'placeholder') ids.push(element.id);
    else if (element.kind === 'frame') placeholderIds(element.elements, ids);
  }
  return ids;
}
