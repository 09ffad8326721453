import { Injectable } from '@nestjs/common';
import { JobService } from '../../jobs/job-service.js';
import { MetadataRegistry } from '../../metadata/metadata-registry.js';
import { CUSTOM_FIELDS } from '../../metadata/sections.js';
import { Database } from '../../persistence/database.js';
import type { Offer } from './offer.js';

/** What the operator has decided about a plug-in. */
export interface Installation {
  readonly id: string;
  readonly enabled: boolean;
  readonly uploadChecksum: string | null;
  /** Checksums of packages on disk that must not run. */
  readonly overruled: readonly string[];
}

const ALL = {
  name: 'plugins__installations',
  text: 'SELECT plugin_id AS id, enabled, upload_checksum AS "uploadChecksum", overruled FROM plugins__installation',
};

const ONE = { name: 'plugins__installation', text: `${ALL.text} WHERE plugin_id = $1` };

/** The plug-ins' state in the database, which outlasts a restart and is the same for every server. */
@Injectable()
export class Installations {
  constructor(
    private readonly database: Database,
    private readonly jobs: JobService,
    private readonly metadata: MetadataRegistry,
  ) {}

  async all(): Promise<Map<string, Installation>> {
    return new Map((await this.database.query<Installation>(ALL)).map((row) => [row.id, row]));
  }

  async find(id: string): Promise<Installation | undefined> {
    return (await this.database.query<Installation>(ONE, [id]))[0];
  }

  async readUpload(id: string): Promise<Uint8Array> {
    const select = 'SELECT upload FROM plugins__installation WHERE plugin_id = $1';
    return (await this.database.query<{ upload: Buffer | null }>(select, [id]))[0]?.upload ?? new Uint8Array();
  }

  saveUpload({ manifest, checksum }: Offer, zip: Uint8Array, overruled: readonly Offer[]): Promise<void> {
    const change = 'enabled = true, upload = $2, upload_checksum = $3, overruled = $4';
    return this.update(manifest.id, change, [zip, checksum, checksumsOf(overruled)]);
  }

  uninstall(id: string, overruled: readonly Offer[]): Promise<void> {
    const change = 'enabled = true, upload = NULL, upload_checksum = NULL, overruled = $2';
    return this.update(id, change, [checksumsOf(overruled)]);
  }

  disable(id: string): Promise<void> {
    return this.update(id, 'enabled = false', []);
  }

  enable({ manifest, checksum }: Offer): Promise<void> {
    return this.update(manifest.id, 'enabled = true, overruled = array_remove(overruled, $2)', [checksum]);
  }

  /** Lets these packages run again, as when the operator copies one in anew. */
  async stopOverruling(checksums: readonly string[]): Promise<void> {
    await this.database.query(
      `UPDATE plugins__installation SET overruled = ARRAY(SELECT unnest(overruled) EXCEPT SELECT unnest($1::text[]))
       WHERE overruled && $1`,
      [checksums],
    );
  }

  /** In the transaction of the plug-in's start, which alone sees what it has declared. */
  noteFootprint(id: string): Promise<void> {
    const owner = `plugin:${id}`;
    const fields = this.metadata.list(CUSTOM_FIELDS).filter((field) => field.owner === owner);
    const change = `custom_fields = ARRAY(SELECT DISTINCT unnest(custom_fields || $2::text[])),
                    job_handlers = ARRAY(SELECT DISTINCT unnest(job_handlers || $3::text[]))`;
    return this.update(id, change, [
      fields.map((field) => CUSTOM_FIELDS.identify(field)),
      this.jobs.handlerKeysOf(owner),
    ]);
  }

  private async update(id: string, change: string, values: readonly unknown[]): Promise<void> {
    await this.database.query('INSERT INTO plugins__installation (plugin_id) VALUES ($1) ON CONFLICT DO NOTHING', [id]);
    await this.database.query(`UPDATE plugins__installation SET ${change} WHERE plugin_id = $1`, [id, ...values]);
  }
}

function checksumsOf(offers: readonly Offer[]): string[] {
  return offers.map(({ checksum }) => checksum);
}
