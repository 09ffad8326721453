import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Describe, Id, Requires } from '../../../platform/http/index.js';
import { archivableRoutes } from '../../../platform/records/index.js';
import { NewRouting, Routing, RoutingChange, ROUTINGS } from './routing-shapes.js';

@Controller('production/routings')
export class RoutingsController extends archivableRoutes(ROUTINGS, 'production.routing') {
  @Post()
  @Requires('production.routing.create')
  @Describe('Create a routing', Routing)
  create(@Body() routing: NewRouting) {
    return this.records.create(ROUTINGS, routing);
  }

  @Patch(':id')
  @Requires('production.routing.update')
  @Describe('Change a routing', Routing)
  update(@Id() id: string, @Body() change: RoutingChange) {
    return this.records.update(ROUTINGS, id, change);
  }
}
