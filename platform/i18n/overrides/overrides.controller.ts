import { Body, Controller, Delete, Get, HttpCode, Param, Put, Query } from '@nestjs/common';
import { Describe, pageOf, Paging, Requires, type PageRequest } from '../../http/index.js';
import { Override, OverrideFilter, OverrideName, OverrideText } from './override-shapes.js';
import { Overrides } from './overrides.js';

@Controller('i18n/overrides')
export class OverridesController {
  constructor(private readonly overrides: Overrides) {}

  @Get()
  @Requires('i18n.override.read')
  @Describe('List the overridden messages', pageOf(Override))
  list(@Query() filter: OverrideFilter, @Paging() paging: PageRequest) {
    return this.overrides.list(filter, paging);
  }

  @Put(':locale/:key')
  @Requires('i18n.override.write')
  @Describe('Reword or translate a message', Override)
  put(@Param() name: OverrideName, @Body() { text }: OverrideText) {
    return this.overrides.put(name, text);
  }

  @Delete(':locale/:key')
  @HttpCode(204)
  @Requires('i18n.override.write')
  @Describe('Go back to the shipped message')
  delete(@Param() name: OverrideName) {
    return this.overrides.delete(name);
  }
}
