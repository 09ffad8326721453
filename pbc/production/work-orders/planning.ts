import { Injectable } from '@nestjs/common';
import {
  ConflictError,
  InventoryFacade,
  message,
  SalesOrdersFacade,
  type ProductionInput,
} from '../../../api/v1/index.js';
import { toQuantity } from '../../../platform/decimal/index.js';
import { CustomFields } from '../../../platform/entities/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Records } from '../../../platform/records/index.js';
import { Bills } from '../bills/bills.js';
import { Goods } from '../goods.js';
import { inputsFor, planWork, timeOperations } from './plan-work.js';
import {
  WORK_ORDERS,
  type NewInput,
  type NewWorkOrder,
  type WorkOrder,
  type WorkOrderChange,
} from './work-order-shapes.js';
import { NOUN, STATES } from './work-order-states.js';
import { WorkOrderStore, type Draft } from './work-order-store.js';

/** Writes and rewrites draft work orders. */
@Injectable()
export class Planning {
  constructor(
    private readonly store: WorkOrderStore,
    private readonly records: Records,
    private readonly customFields: CustomFields,
    private readonly bills: Bills,
    private readonly goods: Goods,
    private readonly inventory: InventoryFacade,
    private readonly salesOrders: SalesOrdersFacade,
  ) {}

  async create(order: NewWorkOrder): Promise<WorkOrder> {
    const { code } = order;
    await this.requireSalesOrder(order.sourceSalesOrderCode);
    await this.requireLocations(order);
    const draft = await this.draft(order, await this.customFields.forCreate('WorkOrder', order.ext));
    const id = code
      ? (await this.store.insert([{ ...draft, code }])).get(code)
      : await this.store.insertNumbered(draft);
    if (!id) throw new ConflictError(message('records.duplicate-code', { noun: NOUN, code }));
    return this.records.get(WORK_ORDERS, id);
  }

  async draft(order: NewWorkOrder, ext: object): Promise<Draft> {
    const { outputItemCode } = order;
    await this.goods.requireOutput(outputItemCode, 'outputItemCode');
    const outputQuantity = toQuantity(order.outputQuantity);
    const plan = planWork((await this.bills.recipesOf([outputItemCode])).get(outputItemCode), outputQuantity);
    const inputs = order.inputs ? await this.measureInputs(order.inputs, outputItemCode) : plan.inputs;
    return { ...order, ...plan, outputQuantity, inputs, ext };
  }

  /** Notes and custom fields can change in any state, and the plan only in a draft. */
  async update(id: string, change: WorkOrderChange): Promise<WorkOrder> {
    const { order, save } = await this.store.lock(id, change);
    if (!change.outputQuantity && !change.inputs && change.locationCode === undefined) return save(change);
    STATES.require('edit', order);
    await this.requireLocations(change);
    const outputQuantity = toQuantity(change.outputQuantity ?? order.outputQuantity);
    const inputs = change.inputs
      ? await this.measureInputs(change.inputs, order.outputItemCode)
      : inputsFor(order.inputs, { from: 0, to: outputQuantity, of: order.outputQuantity });
    return save({ ...change, outputQuantity, inputs, operations: timeOperations(order.operations, outputQuantity) });
  }

  async measureInputs(inputs: readonly NewInput[], outputItemCode: string): Promise<ProductionInput[]> {
    const index = inputs.findIndex(({ itemCode }) => itemCode === outputItemCode);
    if (index >= 0) {
      throw invalidFields([{ field: `inputs[${index}].itemCode`, message: message('production.input.is-output') }]);
    }
    const measured = await this.goods.measure(inputs, 'inputs');
    return measured.map(({ itemCode, baseQuantity, locationCode = null }) => ({
      itemCode,
      quantity: baseQuantity,
      locationCode,
    }));
  }

  private async requireSalesOrder(code: string | undefined): Promise<void> {
    if (!code || (await this.salesOrders.findOrder(code))) return;
    throw invalidFields([
      { field: 'sourceSalesOrderCode', message: message('production.sales-order.unknown', { code }) },
    ]);
  }

  private async requireLocations({ locationCode, inputs = [] }: WorkOrderChange): Promise<void> {
    const named = [
      { field: 'locationCode', code: locationCode },
      ...inputs.map((input, index) => ({ field: `inputs[${index}].locationCode`, code: input.locationCode })),
    ].flatMap(({ field, code }) => (code ? { field, code } : []));
    if (named.length === 0) return;
    const locations = await this.inventory.findLocations(named.map(({ code }) => code));
    const usable = new Set(locations.filter(({ archived }) => !archived).map(({ code }) => code));
    const problems = named
      .filter(({ code }) => !usable.has(code))
      .map(({ field, code }) => ({ field, message: message('production.location.unknown', { code }) }));
    if (problems.length > 0) throw invalidFields(problems);
  }
}
