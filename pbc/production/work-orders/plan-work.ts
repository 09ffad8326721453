import type { ProductionInput, ProductionOperation } from '../../../api/v1/index.js';
import { Decimal, QUANTITY_PLACES, toQuantity } from '../../../platform/decimal/index.js';
import { shareBetween, type Stretch } from '../../../platform/decimal/share-between.js';
import type { Recipe } from '../bills/bills.js';
import type { NewOperation } from '../routings/routing-shapes.js';

export interface Plan {
  readonly inputs: readonly ProductionInput[];
  readonly operations: readonly ProductionOperation[];
}

/** A copy, so that a later change of the bill or the routing leaves the work order alone. */
export function planWork(recipe: Recipe | undefined, quantity: string): Plan {
  if (!recipe) return { inputs: [], operations: [] };
  const batch = recipe.components.map(({ itemCode, baseQuantity }) => ({
    itemCode,
    quantity: baseQuantity,
    locationCode: null,
  }));
  return {
    inputs: inputsFor(batch, { from: 0, to: quantity, of: recipe.quantity }),
    operations: timeOperations(recipe.operations, quantity),
  };
}

/** What a stretch of the output needs, given the inputs of the whole. */
export function inputsFor(inputs: readonly ProductionInput[], stretch: Stretch): ProductionInput[] {
  return inputs.map((input) => ({
    ...input,
    quantity: shareBetween(input.quantity, stretch, QUANTITY_PLACES).toFixed(),
  }));
}

export function timeOperations(operations: readonly NewOperation[], quantity: string): ProductionOperation[] {
  return operations.map(({ name, workCenter = null, setupMinutes = '0', minutesPerUnit = '0' }) => ({
    name,
    workCenter,
    setupMinutes,
    minutesPerUnit,
    plannedMinutes: toQuantity(Decimal.mul(minutesPerUnit, quantity).plus(setupMinutes)),
  }));
}
