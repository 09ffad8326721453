import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Describe, Id, Requires } from '../../../platform/http/index.js';
import { archivableRoutes } from '../../../platform/records/index.js';
import { NewUom, Uom, UomChange, UOMS } from './uom-shapes.js';

@Controller('catalog/uoms')
export class UomsController extends archivableRoutes(UOMS, 'catalog.uom') {
  @Post()
  @Requires('catalog.uom.create')
  @Describe('Create a unit of measure', Uom)
  create(@Body() unit: NewUom) {
    return this.records.create(UOMS, unit);
  }

  @Patch(':id')
  @Requires('catalog.uom.update')
  @Describe('Change a unit of measure', Uom)
  update(@Id() id: string, @Body() change: UomChange) {
    return this.records.update(UOMS, id, change);
  }
}
