import { randomUUID } from 'node:crypto';
import { Decimal, roundMoney } from '../../../platform/decimal/index.js';
import { ZERO, type Movement } from '../valuation/movement.js';
import { REASONS } from '../valuation/reasons.js';
import type { Line } from './check-lines.js';
import type { CheckedMove } from './posting-shapes.js';

/** What the movements of one posting share. */
export interface PostingHead extends Pick<Movement, 'postingId' | 'date' | 'reference'> {
  readonly currencyCode: string;
  readonly note: string | null;
}

/** A checked line as unvalued movements: one, or for a transfer the outgoing and then the incoming one. */
export function draftMovements(line: Line, head: PostingHead, lastUnitCost: string | null): Movement[] {
  const { move, item } = line;
  const { locationCode = '', toLocationCode = '', reason } = move;
  const quantity = new Decimal(line.baseQuantity);
  const fallbackCost = lastUnitCost ?? item.purchasePrice ?? 0;
  const statedValue = statedValueOf(move, head.currencyCode);
  const needsFallback = !statedValue && REASONS[reason].cost === 'stated';
  const movement = (at: string, signedQuantity: Decimal): Movement => ({
    id: randomUUID(),
    postingId: head.postingId,
    date: head.date,
    reference: head.reference,
    reason,
    itemCode: item.code,
    locationCode: at,
    uomCode: item.baseUomCode,
    quantity: signedQuantity,
    value: ZERO,
    statedValue,
    fallbackValue: needsFallback ? roundMoney(quantity.times(fallbackCost), head.currencyCode) : null,
    lineId: move.lineId ?? null,
    reversalOf: null,
  });
  switch (REASONS[reason].direction) {
    case 'in':
      return [movement(locationCode, quantity)];
    case 'out':
      return [movement(locationCode, quantity.negated())];
    case 'across':
      return [movement(locationCode, quantity.negated()), movement(toLocationCode, quantity)];
  }
}

/** An output's cost is known only once its inputs are valued. */
export function withOutputLast(movements: readonly Movement[]): Movement[] {
  const rank = ({ reason }: Movement) => Number(reason === 'PRODUCTION_OUTPUT');
  return [...movements].sort((one, other) => rank(one) - rank(other));
}

export function statedValueOf(move: CheckedMove, currencyCode: string): Decimal | null {
  if (REASONS[move.reason].cost !== 'stated') return null;
  if (move.value !== undefined) return roundMoney(move.value, currencyCode);
  return move.unitCost === undefined ? null : roundMoney(Decimal.mul(move.unitCost, move.quantity), currencyCode);
}
