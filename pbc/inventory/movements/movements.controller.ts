import { Body, Controller, Get, Post } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { DescribeList, Listing, Lists, type ListRequest } from '../../../platform/records/index.js';
import { CORRECTIONS, MOVEMENTS } from './movement-lists.js';
import { LedgerMovement, NewMovement, NewRelease } from './movement-shapes.js';
import { Movements } from './movements.js';

@Controller('inventory')
export class MovementsController {
  constructor(
    private readonly lists: Lists,
    private readonly movements: Movements,
  ) {}

  @Get('movements')
  @Requires('inventory.stock.read')
  @DescribeList('List stock movements', MOVEMENTS)
  list(@Listing() request: ListRequest) {
    return this.lists.answer(MOVEMENTS, request);
  }

  @Get('movements/:id')
  @Requires('inventory.stock.read')
  @Describe('Read a stock movement', LedgerMovement)
  get(@Id() id: string) {
    return this.movements.get(id);
  }

  @Post('movements')
  @Requires('inventory.movement.create')
  @Describe('Receive, issue or scrap stock', LedgerMovement)
  create(@Body() movement: NewMovement) {
    return this.movements.enter(movement);
  }

  @Action('movements/:id/reverse')
  @Requires('inventory.movement.reverse')
  @Describe('Undo a movement that was entered by hand', LedgerMovement)
  reverse(@Id() id: string) {
    return this.movements.reverse(id);
  }

  @Post('releases')
  @Requires('inventory.quarantine.release')
  @Describe('Release stock that came into quarantine without an inspection', LedgerMovement)
  release(@Body() release: NewRelease) {
    return this.movements.enter({ ...release, reason: 'RELEASE' });
  }

  @Get('corrections')
  @Requires('inventory.stock.read')
  @DescribeList("List the corrections of movements' costs", CORRECTIONS)
  listCorrections(@Listing() request: ListRequest) {
    return this.lists.answer(CORRECTIONS, request);
  }
}
