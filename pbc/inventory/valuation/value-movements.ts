import { ConflictError, message } from '../../../api/v1/index.js';
import { Decimal, roundMoney, sum } from '../../../platform/decimal/index.js';
import { mapInSlices } from './map-in-slices.js';
import { ZERO, type Movement } from './movement.js';
import { REASONS, type ReasonRule } from './reasons.js';
import { keyOf, negated, NOTHING, plus, type Holding, type StockLevels } from './stock-levels.js';

/** A stretch of the ledger, from one point to its end. */
export interface Timeline {
  /** The stock at that point. Valuing moves it on to the end. */
  readonly levels: StockLevels;
  /** The new movements, which stand at that point. */
  readonly added: readonly Movement[];
  /** The stored movements after them, in the ledger's order. */
  readonly later: readonly Movement[];
  /** Movements outside the stretch whose cost passes to one inside: shipments, returns and production inputs. */
  readonly sources: readonly Movement[];
  readonly currencyCode: string;
}

/** What a movement's cost can be taken from. */
interface Basis {
  readonly stock: Holding;
  /** What has left stock for the same order line or production run, and not come back. */
  readonly outstanding: Holding;
}

const COSTS: Record<ReasonRule['cost'], (movement: Movement, basis: Basis) => Decimal> = {
  none: () => ZERO,
  average: averageCost,
  stated: statedCost,
  shipments: returnCost,
  inputs: (_movement, { outstanding }) => outstanding.value,
};

/**
 * Walks the timeline and values each movement at the moving average, or as its reason says.
 * @throws ConflictError where a location would hold less than nothing.
 */
export async function valueMovements(timeline: Timeline): Promise<Pick<Timeline, 'added' | 'later'>> {
  const { levels, currencyCode } = timeline;
  const pools = new Map<string | undefined, Holding>();
  const addToPool = (movement: Movement) => {
    const pool = poolOf(movement);
    if (pool) pools.set(pool, plus(pools.get(pool) ?? NOTHING, negated(movement)));
  };
  const valueOne = (movement: Movement): Movement => {
    if (levels.at(movement).plus(movement.quantity).lt(0)) throw shortage(movement, timeline);
    const basis = { stock: levels.of(movement.itemCode), outstanding: pools.get(poolOf(movement)) ?? NOTHING };
    const cost = roundMoney(COSTS[REASONS[movement.reason].cost](movement, basis), currencyCode);
    const valued = { ...movement, value: movement.quantity.isNegative() ? cost.negated() : cost };
    levels.apply(valued);
    addToPool(valued);
    return valued;
  };
  timeline.sources.forEach(addToPool);
  return { added: await mapInSlices(timeline.added, valueOne), later: await mapInSlices(timeline.later, valueOne) };
}

/** Movements of one pool pass their cost to each other. */
function poolOf({ reason, postingId, reference, lineId, itemCode }: Movement): string | undefined {
  if (reason === 'PRODUCTION_INPUT' || reason === 'PRODUCTION_OUTPUT') return postingId;
  if (reason !== 'SHIPMENT' && reason !== 'SALES_RETURN') return undefined;
  return JSON.stringify([reference?.type, reference?.code, lineId, itemCode]);
}

/** A share of the total, never a rounded unit cost times a quantity: so the last piece takes the last cent. */
function shareOf({ quantity, value }: Holding, part: Decimal): Decimal {
  return value.times(part.abs()).div(quantity);
}

function averageCost({ quantity, fallbackValue }: Movement, { stock }: Basis): Decimal {
  return stock.quantity.isZero() ? (fallbackValue ?? ZERO) : shareOf(stock, quantity);
}

function statedCost(movement: Movement, basis: Basis): Decimal {
  const { statedValue, quantity } = movement;
  if (!statedValue) return averageCost(movement, basis);
  if (quantity.isPositive()) return statedValue;
  // No value may stay behind without stock, and none may leave that is not there.
  const { stock } = basis;
  return stock.quantity.plus(quantity).isZero() ? stock.value : Decimal.min(statedValue, stock.value);
}

function returnCost({ quantity, itemCode, uomCode, date }: Movement, { outstanding }: Basis): Decimal {
  if (quantity.lte(outstanding.quantity)) return shareOf(outstanding, quantity);
  const figures = { quantity: quantity.toFixed(), shipped: outstanding.quantity.toFixed() };
  throw new ConflictError(message('inventory.stock.not-shipped', { ...figures, uomCode, itemCode, date }));
}

function shortage(movement: Movement, { levels, added }: Timeline): ConflictError {
  const { itemCode, locationCode, uomCode, date } = movement;
  const where = { itemCode, locationCode, uomCode, date };
  const left = levels.at(movement);
  const position = added.indexOf(movement);
  if (position < 0) {
    const missing = left.plus(movement.quantity).abs().toFixed();
    return new ConflictError(message('inventory.stock.short-later', { ...where, missing }));
  }
  // Told for the whole posting, since its earlier lines may have taken what this one lacks.
  const takenBy = (movements: readonly Movement[]) =>
    sum(
      movements
        .filter((other) => keyOf(other) === keyOf(movement) && other.quantity.isNegative())
        .map((other) => other.quantity.abs()),
    );
  const onHand = left.plus(takenBy(added.slice(0, position))).toFixed();
  return new ConflictError(message('inventory.stock.short', { ...where, quantity: takenBy(added).toFixed(), onHand }));
}
