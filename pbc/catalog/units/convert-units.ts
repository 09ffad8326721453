import { Decimal, type Numeric } from '../../../platform/decimal/index.js';

export interface UnitSize {
  readonly code: string;
  readonly dimension: string;
  /** Null for a unit such as a pack, whose size depends on the item. */
  readonly factor: string | null;
  readonly divisor: string;
}

export interface MeasuredItem {
  readonly baseUomCode: string;
  /** `quantity` of the unit is `baseQuantity` of the base unit. */
  readonly units: readonly { readonly uomCode: string; readonly quantity: Numeric; readonly baseQuantity: Numeric }[];
}

/** Kept as a fraction: 1/21 of a piece to the kilogram has no decimal, yet 105 kg must be exactly 5. */
export class Ratio {
  constructor(
    private readonly numerator: Numeric,
    private readonly denominator: Numeric,
  ) {}

  times(other: Ratio): Ratio {
    return new Ratio(Decimal.mul(this.numerator, other.numerator), Decimal.mul(this.denominator, other.denominator));
  }

  of(value: Numeric): Decimal {
    return Decimal.mul(value, this.numerator).div(this.denominator);
  }
}

/** How many of the item's base unit one `uomCode` is, if that is known. */
export function baseUnitsPer(
  uomCode: string,
  item: MeasuredItem,
  sizes: ReadonlyMap<string, UnitSize>,
): Ratio | undefined {
  const known = [{ uomCode: item.baseUomCode, quantity: 1, baseQuantity: 1 }, ...item.units];
  for (const unit of known) {
    const step = unit.uomCode === uomCode ? new Ratio(1, 1) : fixedRatio(sizes.get(uomCode), sizes.get(unit.uomCode));
    if (step) return step.times(new Ratio(unit.baseQuantity, unit.quantity));
  }
  return undefined;
}

/** How many `to` one `from` is, for any item. */
function fixedRatio(from: UnitSize | undefined, to: UnitSize | undefined): Ratio | undefined {
  if (!from?.factor || !to?.factor || from.dimension !== to.dimension) return undefined;
  return new Ratio(from.factor, from.divisor).times(new Ratio(to.divisor, to.factor));
}
