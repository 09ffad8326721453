import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import { answerColumns, sourceOf } from '../../../platform/records/lists/list-definition.js';
import { SETTINGS, type ProductionSettings, type ProductionSettingsChange } from './settings-shapes.js';

const READ = { name: 'production-settings', text: `SELECT ${answerColumns(SETTINGS)} FROM ${sourceOf(SETTINGS)}` };

@Injectable()
export class Settings {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
  ) {}

  async get(): Promise<ProductionSettings> {
    const [settings] = await this.database.query<ProductionSettings>(READ);
    if (!settings) throw new Error('The table production__settings has lost its one row.');
    return settings;
  }

  async update(change: ProductionSettingsChange): Promise<ProductionSettings> {
    return this.records.update(SETTINGS, (await this.get()).id, change);
  }
}
