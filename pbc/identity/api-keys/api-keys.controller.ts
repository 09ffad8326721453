import { Body, Controller, Delete, Get, HttpCode, Post } from '@nestjs/common';
import {
  Describe,
  Id,
  OwnAccount,
  pageOf,
  Paging,
  SecretAnswer,
  type PageRequest,
} from '../../../platform/http/index.js';
import { CurrentSession, type Session } from '../sessions/current-session.js';
import { ApiKey, IssuedApiKey, NewApiKey } from './api-key-shapes.js';
import { ApiKeys } from './api-keys.js';

@Controller('auth/api-keys')
export class ApiKeysController {
  constructor(private readonly apiKeys: ApiKeys) {}

  @Get()
  @OwnAccount()
  @Describe('List your API keys', pageOf(ApiKey))
  list(@CurrentSession() { userId }: Session, @Paging() paging: PageRequest) {
    return this.apiKeys.list(userId, paging);
  }

  @Post()
  @OwnAccount()
  @SecretAnswer()
  @Describe('Create an API key that acts as you', IssuedApiKey)
  create(@CurrentSession() { userId }: Session, @Body() key: NewApiKey) {
    return this.apiKeys.create(userId, key);
  }

  @Delete(':id')
  @HttpCode(204)
  @OwnAccount()
  @Describe('Revoke one of your API keys')
  revoke(@CurrentSession() { userId }: Session, @Id() id: string) {
    return this.apiKeys.revoke(userId, id);
  }
}
