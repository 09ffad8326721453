import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { VersionCheck } from '../../../platform/records/index.js';
import { documentRoutes } from '../documents/document-routes.js';
import { NewTransfer, Transfer, TransferChange, TRANSFERS } from './transfer-shapes.js';
import { Transfers } from './transfers.js';

@Controller('warehousing/transfers')
export class TransfersController extends documentRoutes(TRANSFERS, 'warehousing.transfer') {
  constructor(private readonly transfers: Transfers) {
    super();
  }

  @Post()
  @Requires('warehousing.transfer.create')
  @Describe('Draft a transfer between two locations', Transfer)
  create(@Body() transfer: NewTransfer) {
    return this.transfers.create(transfer);
  }

  @Patch(':id')
  @Requires('warehousing.transfer.update')
  @Describe('Change a draft transfer', Transfer)
  update(@Id() id: string, @Body() change: TransferChange) {
    return this.transfers.update(id, change);
  }

  @Action(':id/confirm')
  @Requires('warehousing.transfer.confirm')
  @Describe("Move a transfer's stock", Transfer)
  confirm(@Id() id: string, @Body() check: VersionCheck) {
    return this.transfers.confirm(id, check);
  }
}
