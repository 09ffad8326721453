import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { readRoutes, VersionCheck } from '../../../platform/records/index.js';
import { Planning } from './planning.js';
import { ShopFloor } from './shop-floor.js';
import {
  Completion,
  DatedStep,
  NewWorkOrder,
  Scrapping,
  WORK_ORDERS,
  WorkOrder,
  WorkOrderChange,
} from './work-order-shapes.js';

@Controller('production/work-orders')
export class WorkOrdersController extends readRoutes(WORK_ORDERS, 'production.work-order') {
  constructor(
    private readonly planning: Planning,
    private readonly shopFloor: ShopFloor,
  ) {
    super();
  }

  @Post()
  @Requires('production.work-order.create')
  @Describe('Draft a work order', WorkOrder)
  create(@Body() order: NewWorkOrder) {
    return this.planning.create(order);
  }

  @Patch(':id')
  @Requires('production.work-order.update')
  @Describe('Change a work order', WorkOrder)
  update(@Id() id: string, @Body() change: WorkOrderChange) {
    return this.planning.update(id, change);
  }

  @Action(':id/start')
  @Requires('production.work-order.start')
  @Describe('Start a work order', WorkOrder)
  start(@Id() id: string, @Body() step: DatedStep) {
    return this.shopFloor.start(id, step);
  }

  @Action(':id/complete')
  @Requires('production.work-order.complete')
  @Describe('Consume the inputs, and add the output at their cost', WorkOrder)
  complete(@Id() id: string, @Body() step: Completion) {
    return this.shopFloor.complete(id, step);
  }

  @Action(':id/scrap')
  @Requires('production.work-order.scrap')
  @Describe('Write off spoiled or finished output', WorkOrder)
  scrap(@Id() id: string, @Body() step: Scrapping) {
    return this.shopFloor.scrap(id, step);
  }

  @Action(':id/cancel')
  @Requires('production.work-order.cancel')
  @Describe('Cancel a work order', WorkOrder)
  cancel(@Id() id: string, @Body() check: VersionCheck) {
    return this.shopFloor.cancel(id, check);
  }
}
