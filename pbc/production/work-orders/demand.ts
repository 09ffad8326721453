import { Injectable, type OnModuleInit } from '@nestjs/common';
import {
  CatalogFacade,
  SALES_ORDER_CANCELLED,
  SALES_ORDER_CLOSED,
  SALES_ORDER_CONFIRMED,
  WORK_ORDER_REQUESTED,
  type CatalogItem,
  type CustomField,
  type OrderConfirmed,
  type OrderedQuantity,
  type OrderEvent,
} from '../../../api/v1/index.js';
import { refuseFaults } from '../../../platform/entities/fields/merge-ext.js';
import { CustomFields } from '../../../platform/entities/index.js';
import { Events } from '../../../platform/events/events.js';
import { readBody } from '../../../platform/http/shapes/read-shape.js';
import { together } from '../../../platform/persistence/together.js';
import { Bills, type Recipe } from '../bills/bills.js';
import { MAKE_RULES, type ProductionSettings } from '../settings/settings-shapes.js';
import { Settings } from '../settings/settings.js';
import { planWork } from './plan-work.js';
import { Planning } from './planning.js';
import { ShopFloor } from './shop-floor.js';
import { RequestedWorkOrder } from './work-order-shapes.js';
import { WorkOrderStore } from './work-order-store.js';

/** Drafts and cancels work orders as events ask, in their publisher's transaction. */
@Injectable()
export class Demand implements OnModuleInit {
  constructor(
    private readonly events: Events,
    private readonly store: WorkOrderStore,
    private readonly planning: Planning,
    private readonly shopFloor: ShopFloor,
    private readonly bills: Bills,
    private readonly settings: Settings,
    private readonly customFields: CustomFields,
    private readonly catalog: CatalogFacade,
  ) {}

  onModuleInit(): void {
    const bus = this.events.forOwner('core:production');
    bus.subscribe(WORK_ORDER_REQUESTED, ({ payload }) => this.draftRequested(readBody(RequestedWorkOrder, payload)));
    bus.subscribe(SALES_ORDER_CONFIRMED, ({ payload }) => this.draftForSale(payload));
    bus.subscribe(SALES_ORDER_CANCELLED, ({ payload }) => this.cancelDrafts(payload));
    bus.subscribe(SALES_ORDER_CLOSED, ({ payload }) => this.cancelDrafts(payload));
  }

  private async draftRequested(request: RequestedWorkOrder): Promise<void> {
    const { code } = request;
    if (await this.store.findWorkOrder(code)) return;
    const draft = await this.planning.draft(
      request,
      await this.extFrom(await this.customFields.of('WorkOrder'), request.ext),
    );
    await this.store.insert([{ ...draft, code }]);
  }

  private async draftForSale({ code, deliveryDate, lines }: OrderConfirmed): Promise<void> {
    const goods = lines.filter(({ itemType }) => itemType === 'GOOD');
    const [recipes, settings, fields] = await together(
      this.bills.recipesOf(goods.map(({ itemCode }) => itemCode)),
      this.settings.get(),
      this.customFields.of('WorkOrder'),
    );
    const made = await this.toMake(goods, recipes, settings);
    if (made.length === 0) return;
    const ext = await this.extFrom(fields);
    const drafts = made.map(({ lineNo, itemCode, baseQuantity }) => ({
      code: `WO-FROM-${code}-L${lineNo}`,
      outputItemCode: itemCode,
      outputQuantity: baseQuantity,
      dueDate: deliveryDate,
      sourceSalesOrderCode: code,
      ext,
      ...planWork(recipes.get(itemCode), baseQuantity),
    }));
    const inserted = await this.store.insert(drafts);
    for (const draft of drafts) if (!inserted.has(draft.code)) await this.store.insertNumbered(draft);
  }

  private async toMake(
    goods: readonly OrderedQuantity[],
    recipes: ReadonlyMap<string, Recipe>,
    { workOrdersFor }: ProductionSettings,
  ): Promise<OrderedQuantity[]> {
    const isMade = MAKE_RULES[workOrdersFor];
    let items: CatalogItem[] | undefined;
    const made: OrderedQuantity[] = [];
    for (const good of goods) {
      const isBought = async () => {
        items ??= await this.catalog.findItems(goods.map(({ itemCode }) => itemCode));
        return items.some(({ code, purchasePrice }) => code === good.itemCode && purchasePrice !== null);
      };
      if (await isMade({ hasBill: recipes.has(good.itemCode), isBought })) made.push(good);
    }
    return made;
  }

  private async cancelDrafts({ code }: OrderEvent): Promise<void> {
    for (const id of await this.store.lockDraftsOf(code)) await this.shopFloor.cancel(id, {});
  }

  /** A required field that the publisher cannot know of is left for a planner to fill, and stops no sale. */
  private async extFrom(declared: readonly CustomField[], given: object = {}): Promise<object> {
    const fields = declared.map((field) => ({ ...field, required: false }));
    const merged = await this.customFields.examine({ fields, given });
    refuseFaults('WorkOrder', merged);
    return merged.ext;
  }
}
