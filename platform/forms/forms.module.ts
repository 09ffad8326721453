import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { FormService } from './form-service.js';
import { FormsController } from './forms.controller.js';

@Global()
@Module({ controllers: [FormsController], providers: [FormService], exports: [FormService] })
class FormsModule {}

export const formsModule: ErpModule = { name: 'forms', nestModule: FormsModule, folder: new URL('.', import.meta.url) };
