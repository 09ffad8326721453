import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import pLimit from 'p-limit';
import { Log } from '../../logging/log.js';
import { Database } from '../../persistence/database.js';
import type { Bundles } from '../bundles/read-bundles.js';
import { readPattern, type Pattern } from '../format/pattern.js';
import { Messages } from '../messages.js';
import type { Override } from './override-shapes.js';

const CHECK_EVERY_MS = 2000;

/** Translating is synchronous, so each server holds the overrides in memory and watches one row for changes. */
@Injectable()
export class OverrideCache implements OnModuleInit, OnModuleDestroy {
  // One reading at a time, or an older one could overwrite a newer.
  private readonly inTurn = pLimit(1);
  private bundles: Bundles = new Map();
  private revision: string | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly database: Database,
    private readonly messages: Messages,
    private readonly log: Log,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.refresh();
    this.timer = setInterval(() => this.check(), CHECK_EVERY_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  refresh(): Promise<void> {
    return this.inTurn(async () => {
      const [latest] = await this.database.query<{ id: string }>('SELECT id FROM i18n__revision');
      if (latest?.id === this.revision) return;
      this.bundles = await this.read();
      this.messages.replaceOverrides(this.bundles);
      this.revision = latest?.id;
    });
  }

  private check(): void {
    if (this.inTurn.activeCount > 0) return;
    this.refresh().catch((error: unknown) => this.log.debug('The message overrides could not be checked', error));
  }

  private async read(): Promise<Bundles> {
    const bundles = new Map<string, Map<string, Pattern>>();
    const rows = await this.database.query<Override>('SELECT locale, key, text FROM i18n__override');
    for (const { locale, key, text } of rows) {
      const kept = this.bundles.get(locale)?.get(key);
      const bundle = bundles.get(locale) ?? new Map<string, Pattern>();
      bundles.set(locale, bundle.set(key, kept?.text === text ? kept : readPattern(text)));
    }
    return bundles;
  }
}
