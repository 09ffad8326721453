import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { readRoutes, VersionCheck } from '../../../platform/records/index.js';
import { BillChange, BillOfMaterials, BILLS, NewBill } from './bill-shapes.js';
import { Bills } from './bills.js';

@Controller('production/bills-of-materials')
export class BillsOfMaterialsController extends readRoutes(BILLS, 'production.bill') {
  constructor(private readonly bills: Bills) {
    super();
  }

  @Post()
  @Requires('production.bill.create')
  @Describe('Create a bill of materials', BillOfMaterials)
  create(@Body() bill: NewBill) {
    return this.bills.create(bill);
  }

  @Patch(':id')
  @Requires('production.bill.update')
  @Describe('Change a bill of materials', BillOfMaterials)
  update(@Id() id: string, @Body() change: BillChange) {
    return this.bills.update(id, change);
  }

  @Action(':id/archive')
  @Requires('production.bill.archive')
  @Describe('Archive a bill of materials', BillOfMaterials)
  archive(@Id() id: string, @Body() check: VersionCheck) {
    return this.records.archive(BILLS, id, check);
  }

  @Action(':id/restore')
  @Requires('production.bill.archive')
  @Describe('Restore an archived bill of materials', BillOfMaterials)
  restore(@Id() id: string, @Body() check: VersionCheck) {
    return this.bills.restore(id, check);
  }
}
