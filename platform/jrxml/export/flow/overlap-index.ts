import type { Bounds } from '../pictures/place-picture.js';

const STRIP_HEIGHT = 16;

const overlap = (one: Bounds, other: Bounds) =>
  one.x < other.x + other.width &&
  other.x < one.x + one.width &&
  one.y < other.y + other.height &&
  other.y < one.y + one.height;

/** Areas of a page, by strips across it, so that a very long page costs no more for each element than a short one. */
export class OverlapIndex {
  private readonly strips: Bounds[][] = [];

  constructor(private readonly pageHeight: number) {}

  add(bounds: Bounds): void {
    for (let strip = this.stripAt(bounds.y); strip <= this.stripAt(bounds.y + bounds.height); strip++)
      (this.strips[strip] ??= []).push(bounds);
  }

  overlaps(bounds: Bounds, counts: (other: Bounds) => boolean = () => true): boolean {
    for (let strip = this.stripAt(bounds.y); strip <= this.stripAt(bounds.y + bounds.height); strip++)
      if (this.strips[strip]?.some((other) => overlap(bounds, other) && counts(other))) return true;
    return false;
  }

  private stripAt(y: number): number {
    return Math.floor(Math.min(Math.max(y, 0), this.pageHeight) / STRIP_HEIGHT);
  }
}
