import { Body, Controller, Get, Patch, Post, Put } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import {
  DescribeList,
  Listing,
  Lists,
  Records,
  VersionCheck,
  type ListRequest,
} from '../../../platform/records/index.js';
import { Account, ACCOUNT_ROLES, AccountChange, AccountRole, ACCOUNTS, NewAccount } from './account-shapes.js';
import { ChartChanges } from './chart-changes.js';

@Controller('finance')
export class AccountsController {
  constructor(
    private readonly changes: ChartChanges,
    private readonly lists: Lists,
    private readonly records: Records,
  ) {}

  @Get('accounts')
  @Requires('finance.account.read')
  @DescribeList('List the chart of accounts', ACCOUNTS)
  list(@Listing() request: ListRequest) {
    return this.lists.answer(ACCOUNTS, request);
  }

  @Get('accounts/:id')
  @Requires('finance.account.read')
  @Describe('Get an account', Account)
  get(@Id() id: string) {
    return this.records.get(ACCOUNTS, id);
  }

  @Post('accounts')
  @Requires('finance.account.write')
  @Describe('Create an account', Account)
  create(@Body() account: NewAccount) {
    return this.records.create(ACCOUNTS, account);
  }

  @Patch('accounts/:id')
  @Requires('finance.account.write')
  @Describe('Rename an account', Account)
  update(@Id() id: string, @Body() change: AccountChange) {
    return this.records.update(ACCOUNTS, id, change);
  }

  @Action('accounts/:id/archive')
  @Requires('finance.account.write')
  @Describe('Archive an account that is no longer used', Account)
  archive(@Id() id: string, @Body() check: VersionCheck) {
    return this.changes.archive(id, check);
  }

  @Action('accounts/:id/restore')
  @Requires('finance.account.write')
  @Describe('Restore an archived account', Account)
  restore(@Id() id: string, @Body() check: VersionCheck) {
    return this.records.restore(ACCOUNTS, id, check);
  }

  @Get('account-roles')
  @Requires('finance.account.read')
  @DescribeList('List the accounts that automatic entries book to', ACCOUNT_ROLES)
  listRoles(@Listing() request: ListRequest) {
    return this.lists.answer(ACCOUNT_ROLES, request);
  }

  @Put('account-roles')
  @Requires('finance.account.write')
  @Describe('Give a role to another account', AccountRole)
  assignRole(@Body() assignment: AccountRole) {
    return this.changes.assign(assignment);
  }
}
