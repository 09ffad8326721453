import type { KeyboardEvent } from 'react';

const ROW_STEPS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

/**
 * The keys of a table of inputs, whose cells are marked `data-cell="<column>"`. Up and Down keep to the column.
 * Enter goes to the next cell that is marked `data-stop`, and from the last one it sends the form.
 */
export function moveInGrid(event: KeyboardEvent<HTMLElement>): void {
  const input = event.target as HTMLElement;
  const cell = input.closest<HTMLElement>('[data-cell]');
  // An input method uses these keys to choose among its characters.
  if (!cell || !input.matches('input') || event.nativeEvent.isComposing) return;
  const cells = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-cell]')];

  if (event.key === 'Enter') {
    if (!cells.slice(cells.indexOf(cell) + 1).some(isStop) || isUnused(cell, input)) return;
    event.preventDefault();
    // A picker takes its record on this same key, and has to do so before it loses the focus.
    queueMicrotask(() => enter(cells.slice(cells.indexOf(cell) + 1).find(isStop)));
  }
  const step = ROW_STEPS[event.key];
  if (step && !input.matches('[aria-haspopup]')) {
    event.preventDefault();
    const column = cells.filter((other) => other.dataset.cell === cell.dataset.cell);
    enter(column[column.indexOf(cell) + step]);
  }
}

export function enter(cell: Element | null | undefined): void {
  const input = cell?.querySelector('input');
  input?.focus();
  input?.select();
}

const isStop = (cell: HTMLElement) => 'stop' in cell.dataset;

/** The spare row at the end, with nothing typed or chosen in it. */
const isUnused = (cell: HTMLElement, input: HTMLElement) =>
  cell.closest('[data-spare]') !== null && input.matches('[value=""]:not([aria-expanded=true])');
