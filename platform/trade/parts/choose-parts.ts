import { ConflictError, message, type Message, type TradeLine, type TradeOrder } from '../../../api/v1/index.js';
import { Decimal, sum } from '../../decimal/index.js';
import { invalidFields } from '../../http/index.js';
import type { DeliveryPartRequest } from './part-shapes.js';
import type { Part, QuantityOf } from './progress.js';

/** How much of each line an action may take. */
export interface Allowance {
  /** The action's name, for errors. */
  readonly action: string;
  /** What it takes if the request names no lines. */
  readonly usual: QuantityOf;
  readonly most: QuantityOf;
}

/** @throws ValidationError for a line that the order lacks, and ConflictError for more than is left or for nothing. */
export function chooseParts(
  order: TradeOrder,
  requests: readonly DeliveryPartRequest[] | undefined,
  allowance: Allowance,
): Part[] {
  const parts = requests
    ? requestedParts(order, requests, allowance)
    : order.lines.map((line) => ({ line, quantity: allowance.usual(line) }));
  const taken = parts.filter(({ quantity }) => quantity.gt(0));
  if (taken.length > 0) return taken;
  throw new ConflictError(message('trade.part.nothing-left', { code: order.code, action: verb(allowance) }));
}

function requestedParts(order: TradeOrder, requests: readonly DeliveryPartRequest[], allowance: Allowance): Part[] {
  const left = new Map(order.lines.map((line) => [line, allowance.most(line)]));
  const leftOf = (line: TradeLine) => left.get(line) ?? new Decimal(0);
  return matchLines(order, requests).flatMap(({ request, lines, path }) => {
    const available = sum(lines.map(leftOf));
    let wanted = new Decimal(request.quantity ?? available);
    if (wanted.gt(available)) throw tooMuch(order, lines, { wanted, available }, allowance);
    return lines.flatMap((line) => {
      const quantity = Decimal.min(wanted, leftOf(line));
      if (quantity.isZero()) return [];
      wanted = wanted.minus(quantity);
      left.set(line, leftOf(line).minus(quantity));
      return request.locationCode ? { line, quantity, locationCode: request.locationCode, path } : { line, quantity };
    });
  });
}

function matchLines(order: TradeOrder, requests: readonly DeliveryPartRequest[]) {
  const matches = requests.map((request, index) => {
    const { lineNo, lineId, itemCode } = request;
    const lines = order.lines.filter(
      (line) =>
        (lineNo ?? line.lineNo) === line.lineNo &&
        (itemCode ?? line.itemCode) === line.itemCode &&
        (lineId?.toLowerCase() ?? line.id) === line.id,
    );
    return { request, lines, path: `lines[${index}]` };
  });
  const problems = matches.flatMap(({ request, lines, path }) => {
    const problem = problemWith(request, lines, order);
    return problem ? { field: path, message: problem } : [];
  });
  if (problems.length > 0) throw invalidFields(problems);
  return matches;
}

function problemWith(request: DeliveryPartRequest, lines: readonly TradeLine[], { code }: TradeOrder): Message | null {
  const names = [request.lineNo, request.lineId, request.itemCode].filter((name) => name !== undefined).map(String);
  if (names.length === 0) return message('trade.part.unnamed');
  if (lines.length === 0) return message('trade.part.unknown', { code, names });
  const units = [...new Set(lines.map(({ uomCode }) => uomCode))];
  return request.quantity && units.length > 1 ? message('trade.part.mixed-units', { code, units }) : null;
}

function tooMuch(
  { code }: TradeOrder,
  lines: readonly TradeLine[],
  { wanted, available }: Record<'wanted' | 'available', Decimal>,
  allowance: Allowance,
): ConflictError {
  return new ConflictError(
    message('trade.part.too-much', {
      action: verb(allowance),
      code,
      itemCode: lines[0]?.itemCode,
      uomCode: lines[0]?.uomCode,
      wanted: wanted.toFixed(),
      available: available.toFixed(),
    }),
  );
}

function verb({ action }: Allowance): Message {
  return message('trade.action', { action });
}
