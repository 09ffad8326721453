import { createHash } from 'node:crypto';

/** Chance that repeats itself: the same seed gives the same throws. */
export class Dice {
  private throws = 0;

  constructor(private readonly seed: number) {}

  /** A whole number from `lowest` to `highest`, both included. */
  between(lowest: number, highest: number): number {
    const bytes = createHash('sha256').update(`${this.seed}:${this.throws++}`).digest();
    return lowest + (bytes.readUInt32BE() % (highest - lowest + 1));
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.between(0, choices.length - 1)] as Choice;
  }
}
