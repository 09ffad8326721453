import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { Describe, Id, pageOf, Paging, Requires, type PageRequest } from '../../../platform/http/index.js';
import { ApiKey } from '../api-keys/api-key-shapes.js';
import { ApiKeys } from '../api-keys/api-keys.js';
import { NewUser, User, UserChange, UserFilter } from './user-shapes.js';
import { Users } from './users.js';

@Controller('identity/users')
export class UsersController {
  constructor(
    private readonly users: Users,
    private readonly apiKeys: ApiKeys,
  ) {}

  @Get()
  @Requires('identity.user.read')
  @Describe('List users', pageOf(User))
  list(@Query() filter: UserFilter, @Paging() paging: PageRequest) {
    return this.users.list(filter, paging);
  }

  @Get(':id')
  @Requires('identity.user.read')
  @Describe('Get a user', User)
  get(@Id() id: string) {
    return this.users.get(id);
  }

  @Post()
  @Requires('identity.user.create')
  @Describe('Create a user', User)
  create(@Body() user: NewUser) {
    return this.users.create(user);
  }

  @Patch(':id')
  @Requires('identity.user.update')
  @Describe('Change, disable or enable a user', User)
  update(@Id() id: string, @Body() change: UserChange) {
    return this.users.update(id, change);
  }

  @Get(':id/api-keys')
  @Requires('identity.user.read')
  @Describe("List a user's API keys", pageOf(ApiKey))
  async listApiKeys(@Id() id: string, @Paging() paging: PageRequest) {
    await this.users.get(id);
    return this.apiKeys.list(id, paging);
  }

  @Delete(':id/api-keys/:keyId')
  @HttpCode(204)
  @Requires('identity.user.update')
  @Describe("Revoke a user's API key")
  async revokeApiKey(@Id() id: string, @Id('keyId') keyId: string) {
    await this.users.lockForChange(id);
    await this.apiKeys.revoke(id, keyId);
  }
}
