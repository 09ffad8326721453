import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Settings } from '../settings/settings.js';
import { Pruner } from './pruner.js';

const PAUSE_MS = 10 * 60 * 1000;

/** Prunes at the start, so that a server that is restarted often does too, and then again after each pause. */
@Injectable()
export class PruningRounds implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stop = new AbortController();
  private round?: Promise<void>;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly pruner: Pruner,
    private readonly settings: Settings,
  ) {}

  onApplicationBootstrap(): void {
    if (this.settings.role !== 'web') this.startRound();
  }

  async onModuleDestroy(): Promise<void> {
    this.stop.abort();
    await this.round;
    clearTimeout(this.timer);
  }

  private startRound(): void {
    this.round = this.pruner.prune(this.stop.signal).then(() => {
      this.timer = setTimeout(() => this.startRound(), PAUSE_MS).unref();
    });
  }
}
