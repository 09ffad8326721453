import {
  ConflictError,
  message,
  ValidationError,
  type FieldProblemInput,
  type MeasuredLine,
  type Message,
  type StockLocation,
} from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { fieldPath } from '../../../platform/http/shapes/invalid-fields.js';
import { REASONS } from '../valuation/reasons.js';
import type { CheckedMove } from './posting-shapes.js';

/** A posting's line, with its item looked up. */
export interface Line extends MeasuredLine {
  readonly move: CheckedMove;
  readonly path: string;
}

type Locations = ReadonlyMap<string, StockLocation>;

/** @throws ValidationError that names every wrong line, or ConflictError for stock that is held in quarantine. */
export function checkLines(lines: readonly Line[], locations: Locations): void {
  const problems = lines.flatMap((line) => problemsOf(line, locations));
  if (problems.length > 0) throw invalidFields(problems);
  requireOneOutput(lines);
  for (const { move } of lines) {
    const { itemCode, locationCode = '', reason } = move;
    const { direction, mayLeaveQuarantine } = REASONS[reason];
    if (direction === 'in' || mayLeaveQuarantine || locations.get(locationCode)?.type !== 'QUARANTINE') continue;
    throw new ConflictError(message('inventory.stock.quarantined', { itemCode, locationCode }));
  }
}

function problemsOf({ move, path, baseQuantity, item }: Line, locations: Locations): FieldProblemInput[] {
  const isNothing = new Decimal(baseQuantity).isZero();
  const byField = {
    quantity: isNothing ? message('inventory.line.too-small', { uomCode: item.baseUomCode }) : undefined,
    locationCode: locationProblem(move.locationCode, locations),
    toLocationCode: destinationProblem(move, locations),
  };
  return Object.entries(byField).flatMap(([field, problem]) =>
    problem ? [{ field: fieldPath(path, field), message: problem }] : [],
  );
}

export function locationProblem(code: string | undefined, locations: Locations): Message | undefined {
  if (code === undefined) return message('http.field.required');
  const location = locations.get(code);
  if (!location) return message('inventory.location.unknown', { code });
  return location.archived ? message('inventory.location.archived', { code }) : undefined;
}

function destinationProblem(move: CheckedMove, locations: Locations): Message | undefined {
  const { reason, locationCode, toLocationCode } = move;
  if (REASONS[reason].direction !== 'across') {
    return toLocationCode === undefined ? undefined : message('inventory.line.no-destination', { reason });
  }
  if (toLocationCode && toLocationCode === locationCode) return message('inventory.line.same-location');
  return locationProblem(toLocationCode, locations);
}

/** Otherwise the inputs' cost would stay in the books with nothing to carry it. */
function requireOneOutput(lines: readonly Line[]): void {
  const count = (reason: string) => lines.filter(({ move }) => move.reason === reason).length;
  const outputs = count('PRODUCTION_OUTPUT');
  if (outputs > 1 || (outputs === 0 && count('PRODUCTION_INPUT') > 0)) {
    throw new ValidationError(message('inventory.posting.one-output'));
  }
}
