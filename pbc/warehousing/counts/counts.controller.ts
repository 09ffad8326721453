import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { VersionCheck } from '../../../platform/records/index.js';
import { documentRoutes } from '../documents/document-routes.js';
import { NewCount, Count, CountChange, COUNTS } from './count-shapes.js';
import { Counts } from './counts.js';

@Controller('warehousing/counts')
export class CountsController extends documentRoutes(COUNTS, 'warehousing.count') {
  constructor(private readonly counts: Counts) {
    super();
  }

  @Post()
  @Requires('warehousing.count.create')
  @Describe('Start a count of a location', Count)
  create(@Body() count: NewCount) {
    return this.counts.create(count);
  }

  @Patch(':id')
  @Requires('warehousing.count.update')
  @Describe('Enter counted quantities', Count)
  update(@Id() id: string, @Body() change: CountChange) {
    return this.counts.update(id, change);
  }

  @Action(':id/confirm')
  @Requires('warehousing.count.confirm')
  @Describe("Book a count's differences", Count)
  confirm(@Id() id: string, @Body() check: VersionCheck) {
    return this.counts.confirm(id, check);
  }
}
