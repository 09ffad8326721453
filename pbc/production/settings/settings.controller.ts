import { Body, Controller, Get, Patch } from '@nestjs/common';
import { Describe, Requires } from '../../../platform/http/index.js';
import { ProductionSettings, ProductionSettingsChange } from './settings-shapes.js';
import { Settings } from './settings.js';

@Controller('production/settings')
export class ProductionSettingsController {
  constructor(private readonly settings: Settings) {}

  @Get()
  @Requires('production.settings.read')
  @Describe("Get production's settings", ProductionSettings)
  get() {
    return this.settings.get();
  }

  @Patch()
  @Requires('production.settings.update')
  @Describe("Change production's settings", ProductionSettings)
  update(@Body() change: ProductionSettingsChange) {
    return this.settings.update(change);
  }
}
