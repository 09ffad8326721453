import { SHEET_LIMITS } from './cell-limits.js';

/** Gives each sheet the nearest name to the wanted one that Excel takes and that no other has. */
export class SheetNames {
  /** Excel keeps this one for itself. */
  private readonly taken = new Set(['history']);
  private readonly lastNumbers = new Map<string, number>();

  take(wanted: string): string {
    const clean = wanted.replace(/[[\]:*?/\\\p{Cc}\ufffe\uffff]/gu, ' ');
    const base = shortened(clean, SHEET_LIMITS.nameLength) || 'Sheet';
    let name = base;
    let number = this.lastNumbers.get(base) ?? 1;
    while (this.taken.has(name.toLowerCase())) {
      const suffix = ` ${++number}`;
      name = shortened(base, SHEET_LIMITS.nameLength - suffix.length) + suffix;
    }
    this.lastNumbers.set(base, number);
    this.taken.add(name.toLowerCase());
    return name;
  }
}

/** A name neither starts nor ends with an apostrophe, nor with half a character. */
function shortened(name: string, length: number): string {
  return name
    .replace(/^['\s]+/, '')
    .slice(0, length)
    .replace(/\p{Cs}/gu, '')
    .replace(/['\s]+$/, '');
}
