import { Global, Module } from '@nestjs/common';
import { setDefaultLocale } from '../context/call-context.js';
import { InstalledModules, type ErpModule } from '../module/erp-module.js';
import { Settings } from '../settings/settings.js';
import { loadCoreMessages } from './core-messages.js';
import { MessagesController } from './messages.controller.js';
import { Messages } from './messages.js';
import { CreateOverrides } from './migrations/001-create-overrides.js';
import { OverrideCache } from './overrides/override-cache.js';
import { OverridesController } from './overrides/overrides.controller.js';
import { Overrides } from './overrides/overrides.js';

function openMessages(modules: InstalledModules, settings: Settings): Messages {
  setDefaultLocale(settings.defaultLocale);
  return loadCoreMessages(modules.all);
}

@Global()
@Module({
  controllers: [MessagesController, OverridesController],
  providers: [
    OverrideCache,
    Overrides,
    { provide: Messages, inject: [InstalledModules, Settings], useFactory: openMessages },
  ],
  exports: [Messages],
})
class I18nModule {}

export const i18nModule: ErpModule = {
  name: 'i18n',
  nestModule: I18nModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateOverrides],
};
