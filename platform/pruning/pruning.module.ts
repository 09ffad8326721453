import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { Pruner } from './pruner.js';
import { PruningRounds } from './pruning-rounds.js';

@Global()
@Module({ providers: [Pruner, PruningRounds], exports: [Pruner] })
export class PruningModule {}

export const pruningModule: ErpModule = {
  name: 'pruning',
  nestModule: PruningModule,
  folder: new URL('.', import.meta.url),
};
