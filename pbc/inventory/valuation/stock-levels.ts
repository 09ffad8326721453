import type { Decimal } from '../../../platform/decimal/index.js';
import { ZERO, type Movement } from './movement.js';

/** A quantity and what it is worth. */
export interface Holding {
  readonly quantity: Decimal;
  readonly value: Decimal;
}

export type Place = Pick<Movement, 'itemCode' | 'locationCode'>;

export const NOTHING: Holding = { quantity: ZERO, value: ZERO };

export function plus(one: Holding, other: Holding): Holding {
  return { quantity: one.quantity.plus(other.quantity), value: one.value.plus(other.value) };
}

export function negated({ quantity, value }: Holding): Holding {
  return { quantity: quantity.negated(), value: value.negated() };
}

/** The stock of some items at one point of the ledger: a value for each item, and a quantity for each location. */
export class StockLevels {
  private readonly items = new Map<string, Holding>();
  private readonly places = new Map<string, Decimal>();

  of(itemCode: string): Holding {
    return this.items.get(itemCode) ?? NOTHING;
  }

  at(place: Place): Decimal {
    return this.places.get(keyOf(place)) ?? ZERO;
  }

  setItem(itemCode: string, holding: Holding): void {
    this.items.set(itemCode, holding);
  }

  setPlace(place: Place, quantity: Decimal): void {
    this.places.set(keyOf(place), quantity);
  }

  apply(change: Place & Holding): void {
    this.setItem(change.itemCode, plus(this.of(change.itemCode), change));
    this.setPlace(change, this.at(change).plus(change.quantity));
  }

  undo(movement: Movement): void {
    this.apply({ ...movement, ...negated(movement) });
  }
}

/** No code holds a line break. */
export function keyOf({ itemCode, locationCode }: Place): string {
  return `${itemCode}\n${locationCode}`;
}
