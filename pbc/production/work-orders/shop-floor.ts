import { Injectable } from '@nestjs/common';
import {
  CompanyFacade,
  ConflictError,
  InventoryFacade,
  message,
  WORK_ORDER_CANCELLED,
  WORK_ORDER_COMPLETED,
  WORK_ORDER_SCRAPPED,
  WORK_ORDER_STARTED,
  type EventBus,
  type ProductionOrder,
  type StockMove,
  type StockReason,
  type Topic,
  type WorkOrderEvent,
} from '../../../api/v1/index.js';
import { Decimal, toQuantity } from '../../../platform/decimal/index.js';
import { Events } from '../../../platform/events/events.js';
import { invalidFields } from '../../../platform/http/index.js';
import type { VersionCheck } from '../../../platform/records/index.js';
import { inputsFor } from './plan-work.js';
import { Planning } from './planning.js';
import type { Completion, DatedStep, Scrapping, StockStep, WorkOrder } from './work-order-shapes.js';
import { STATES, type WorkOrderAction } from './work-order-states.js';
import { WorkOrderStore, type LockedWorkOrder } from './work-order-store.js';

type Progress = Partial<WorkOrderEvent> & { readonly startedOn?: string; readonly completedOn?: string };

/** What happens to a work order once it is planned. Materials stay in stock until it completes or spoils them. */
@Injectable()
export class ShopFloor {
  private readonly bus: EventBus;

  constructor(
    private readonly store: WorkOrderStore,
    private readonly planning: Planning,
    private readonly company: CompanyFacade,
    private readonly inventory: InventoryFacade,
    events: Events,
  ) {
    this.bus = events.forOwner('core:production');
  }

  async start(id: string, step: DatedStep): Promise<WorkOrder> {
    const locked = await this.lockFor('start', id, step);
    const startedOn = await this.company.dayOf(step.date);
    return this.record(locked, WORK_ORDER_STARTED, { status: 'IN_PROGRESS', startedOn });
  }

  async complete(id: string, step: Completion): Promise<WorkOrder> {
    const locked = await this.lockFor('complete', id, step);
    const { order } = locked;
    const quantity = toQuantity(step.quantity ?? Decimal.sub(order.outputQuantity, order.spoiledQuantity));
    const output = outputMove('PRODUCTION_OUTPUT', order, step, quantity);
    const inputs = await this.inputMoves('PRODUCTION_INPUT', order, step, quantity);
    const completedOn = await this.post(order, step, [...inputs, output]);
    const { locationCode } = output;
    return this.record(locked, WORK_ORDER_COMPLETED, {
      status: 'COMPLETED',
      completedQuantity: quantity,
      completedOn,
      locationCode,
    });
  }

  /** Writes off the materials of unfinished output, or finished output itself. */
  async scrap(id: string, step: Scrapping): Promise<WorkOrder> {
    const locked = await this.lockFor('scrap', id, step);
    const { order } = locked;
    const progress = await (order.status === 'COMPLETED' ? this.scrapFinished(order, step) : this.spoil(order, step));
    return this.record(locked, WORK_ORDER_SCRAPPED, progress);
  }

  async cancel(id: string, check: VersionCheck): Promise<WorkOrder> {
    return this.record(await this.lockFor('cancel', id, check), WORK_ORDER_CANCELLED, { status: 'CANCELLED' });
  }

  private async spoil(order: ProductionOrder, step: Scrapping): Promise<Progress> {
    requireLeft(order, step, Decimal.sub(order.outputQuantity, order.spoiledQuantity));
    const moves = await this.inputMoves('SCRAP', order, step, step.quantity);
    if (moves.length > 0) await this.post(order, step, moves);
    const spoiled = Decimal.add(order.spoiledQuantity, step.quantity);
    return { spoiledQuantity: spoiled.toFixed(), status: spoiled.eq(order.outputQuantity) ? 'SCRAPPED' : order.status };
  }

  private async scrapFinished(order: ProductionOrder, step: Scrapping): Promise<Progress> {
    if (step.inputs) throw invalidFields([{ field: 'inputs', message: message('production.scrap.inputs-consumed') }]);
    requireLeft(order, step, Decimal.sub(order.completedQuantity, order.scrappedQuantity));
    await this.post(order, step, [outputMove('SCRAP', order, step, step.quantity)]);
    return { scrappedQuantity: Decimal.add(order.scrappedQuantity, step.quantity).toFixed() };
  }

  /** The inputs of the next `quantity` of output. */
  private async inputMoves(
    reason: StockReason,
    order: ProductionOrder,
    step: StockStep,
    quantity: string,
  ): Promise<StockMove[]> {
    const { spoiledQuantity: from, outputQuantity, outputItemCode } = order;
    const inputs = step.inputs
      ? await this.planning.measureInputs(step.inputs, outputItemCode)
      : inputsFor(order.inputs, { from, to: Decimal.add(from, quantity), of: outputQuantity });
    const planned = new Map(order.inputs.map(({ itemCode, locationCode }) => [itemCode, locationCode]));
    return inputs.flatMap((input, index) => {
      if (input.quantity === '0') return [];
      const own = input.locationCode ?? (step.inputs && planned.get(input.itemCode));
      const locationCode = own ?? step.inputLocationCode ?? locationOf(order, step);
      return { ...input, reason, locationCode, path: own || step.inputLocationCode ? `inputs[${index}]` : '' };
    });
  }

  /** Returns the company's day on which the stock moved. */
  private async post(
    { code }: ProductionOrder,
    { date, note }: Partial<Scrapping>,
    lines: StockMove[],
  ): Promise<string> {
    return (await this.inventory.post({ date, note, reference: { type: 'WorkOrder', code }, lines })).date;
  }

  private async lockFor(action: WorkOrderAction, id: string, check: VersionCheck): Promise<LockedWorkOrder> {
    const locked = await this.store.lock(id, check);
    STATES.require(action, locked.order);
    return locked;
  }

  private async record(
    { order, save }: LockedWorkOrder,
    topic: Topic<WorkOrderEvent>,
    progress: Progress,
  ): Promise<WorkOrder> {
    const saved = await save(progress);
    const { inputs, operations, ext, version, startedOn, completedOn, ...payload } = { ...order, ...progress };
    await this.bus.publish({ topic, aggregateId: order.id, payload });
    return saved;
  }
}

function outputMove(reason: StockReason, order: ProductionOrder, step: StockStep, quantity: string): StockMove {
  return { reason, itemCode: order.outputItemCode, locationCode: locationOf(order, step), quantity, path: '' };
}

function locationOf(order: ProductionOrder, step: StockStep): string {
  const locationCode = step.locationCode ?? order.locationCode;
  if (locationCode) return locationCode;
  throw invalidFields([
    { field: 'locationCode', message: message('production.location.required', { code: order.code }) },
  ]);
}

function requireLeft({ code, outputItemCode }: ProductionOrder, { quantity }: Scrapping, left: Decimal): void {
  if (left.gte(quantity)) return;
  throw new ConflictError(
    message('production.scrap.too-much', { code, itemCode: outputItemCode, quantity, left: left.toFixed() }),
  );
}
