import { Injectable } from '@nestjs/common';
import { ConflictError, message, type StockLocation } from '../../../api/v1/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { listParameter } from '../../../platform/persistence/list-parameter.js';
import { Records, type RecordKind, type VersionCheck } from '../../../platform/records/index.js';
import { Location } from './location-shapes.js';

export const LOCATIONS: RecordKind<Location> = {
  name: 'locations',
  noun: message('inventory.location'),
  entity: 'Location',
  shape: Location,
  table: 'inventory__location',
  search: ['code', 'name'],
  order: 'code',
};

const FIND = `SELECT code, name, type, archived FROM inventory__location WHERE code = ANY(${listParameter(1, 'text')})`;
const HOLD = { name: 'inventory.hold-locations', text: `${FIND} FOR KEY SHARE` };

@Injectable()
export class Locations {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
  ) {}

  find(codes: readonly string[]): Promise<StockLocation[]> {
    return this.database.query<StockLocation>(FIND, [codes]);
  }

  /** By code. None of them can be archived until the commit; other postings do not wait. */
  async hold(codes: readonly string[]): Promise<Map<string, StockLocation>> {
    const locations = await this.database.query<StockLocation>(HOLD, [[...new Set(codes)]]);
    return new Map(locations.map((location) => [location.code, location]));
  }

  /** @throws ConflictError if one is archived. */
  async holdActive(codes: readonly string[]): Promise<void> {
    for (const { code, archived } of (await this.hold(codes)).values()) {
      if (archived) throw new ConflictError(message('inventory.location.restore-first', { code }));
    }
  }

  /** @throws ConflictError while it holds stock. */
  async archive(id: string, check: VersionCheck): Promise<Location> {
    // The one lock that waits for the postings that `hold` the location.
    await this.database.query('SELECT FROM inventory__location WHERE id = $1 FOR UPDATE', [id]);
    const location = await this.records.archive(LOCATIONS, id, check);
    const [stocked] = await this.database.query<{ itemCode: string }>(
      'SELECT item_code AS "itemCode" FROM inventory__balance WHERE location_code = $1 AND quantity > 0 LIMIT 1',
      [location.code],
    );
    if (!stocked) return location;
    throw new ConflictError(message('inventory.location.not-empty', { code: location.code, ...stocked }));
  }

  /** Made on first need and not at installation, so that no code is taken before a company has named its own. */
  async provideQuarantine(): Promise<string> {
    for (let attempt = 1; ; attempt++) {
      const [location] = await this.database.query<{ code: string }>(
        `SELECT code FROM inventory__location WHERE type = 'QUARANTINE' AND NOT archived
         ORDER BY created_at, code LIMIT 1`,
      );
      if (location) return location.code;
      await this.database.query(
        `INSERT INTO inventory__location (code, name, type) VALUES ($1, 'Quarantine', 'QUARANTINE')
         ON CONFLICT DO NOTHING`,
        [attempt === 1 ? 'QUARANTINE' : `QUARANTINE-${attempt}`],
      );
    }
  }
}
