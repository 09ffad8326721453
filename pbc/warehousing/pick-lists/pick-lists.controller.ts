import { Body, Controller, Post } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { VersionCheck } from '../../../platform/records/index.js';
import { documentRoutes } from '../documents/document-routes.js';
import { NewPickList, PickList, PICK_LISTS } from './pick-list-shapes.js';
import { PickLists } from './pick-lists.js';

@Controller('warehousing/pick-lists')
export class PickListsController extends documentRoutes(PICK_LISTS, 'warehousing.pick-list') {
  constructor(private readonly pickLists: PickLists) {
    super();
  }

  @Post()
  @Requires('warehousing.pick-list.create')
  @Describe('Plan where to pick goods from', PickList)
  create(@Body() pickList: NewPickList) {
    return this.pickLists.create(pickList);
  }

  @Action(':id/confirm')
  @Requires('warehousing.pick-list.confirm')
  @Describe('Confirm that the goods are picked', PickList)
  confirm(@Id() id: string, @Body() check: VersionCheck) {
    return this.pickLists.confirm(id, check);
  }
}
