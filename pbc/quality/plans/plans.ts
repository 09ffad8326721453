import { Injectable } from '@nestjs/common';
import { CatalogFacade, message } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Records } from '../../../platform/records/index.js';
import { PLANS, type InspectionPlan, type NewInspectionPlan } from './plan-shapes.js';

@Injectable()
export class Plans {
  constructor(
    private readonly records: Records,
    private readonly catalog: CatalogFacade,
  ) {}

  async create(plan: NewInspectionPlan): Promise<InspectionPlan> {
    const { itemCode } = plan;
    const [item] = await this.catalog.findItems([itemCode]);
    if (item?.itemType === 'GOOD') return this.records.create(PLANS, plan);
    throw invalidFields([{ field: 'itemCode', message: message('quality.plan.no-good', { itemCode }) }]);
  }

  /** The plans in force, by item. */
  async of(itemCodes: readonly string[]): Promise<Map<string, InspectionPlan>> {
    const plans = await this.records.where(PLANS, 'item_code = ANY($1) AND NOT archived', [itemCodes]);
    return new Map(plans.map((plan) => [plan.itemCode, plan]));
  }
}
