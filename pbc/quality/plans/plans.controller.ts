import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Describe, Id, Requires } from '../../../platform/http/index.js';
import { archivableRoutes } from '../../../platform/records/index.js';
import { InspectionPlan, InspectionPlanChange, NewInspectionPlan, PLANS } from './plan-shapes.js';
import { Plans } from './plans.js';

@Controller('quality/plans')
export class PlansController extends archivableRoutes(PLANS, 'quality.plan') {
  constructor(private readonly plans: Plans) {
    super();
  }

  @Post()
  @Requires('quality.plan.create')
  @Describe('Have an item inspected whenever it is received or made', InspectionPlan)
  create(@Body() plan: NewInspectionPlan) {
    return this.plans.create(plan);
  }

  @Patch(':id')
  @Requires('quality.plan.update')
  @Describe('Change an inspection plan', InspectionPlan)
  update(@Id() id: string, @Body() change: InspectionPlanChange) {
    return this.records.update(PLANS, id, change);
  }
}
