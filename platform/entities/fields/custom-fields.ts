import { Injectable } from '@nestjs/common';
import { PayloadTooLargeError, type CustomField, type Ext, type FieldProblemInput } from '../../../api/v1/index.js';
import type { Owned } from '../../metadata/metadata-registry.js';
import { CUSTOM_FIELDS } from '../../metadata/sections.js';
import { UserMetadata } from '../../metadata/user-metadata.js';
import { ExtFilter, type ExtParameters } from './ext-filter.js';
import { mergeExt, refuseFaults, type ExtChange, type MergedExt } from './merge-ext.js';
import { References } from './references.js';

const MAX_EXT_LENGTH = 1024 * 1024;

/** What a module calls for an entity that has an `ext jsonb NOT NULL` column. A wrong value throws `ValidationError`. */
@Injectable()
export class CustomFields {
  constructor(
    private readonly metadata: UserMetadata,
    private readonly references: References,
  ) {}

  async of(entity: string): Promise<Owned<CustomField>[]> {
    return (await this.metadata.listAll(CUSTOM_FIELDS)).filter((field) => field.entity === entity);
  }

  /** The `ext` to store for a new record. Call it even if none was given: a field may be required, or have a default. */
  async forCreate(entity: string, given: unknown): Promise<Ext> {
    return this.accept(entity, { fields: await this.of(entity), given });
  }

  /** The `ext` to store after an update. Keys that are not given keep their values, and `null` removes one. */
  async forUpdate(entity: string, stored: Ext, given: unknown): Promise<Ext> {
    if (given === undefined) return stored;
    return this.accept(entity, { fields: await this.of(entity), given, stored });
  }

  async filter(entity: string, query: ExtParameters): Promise<ExtFilter> {
    const isFiltered = Object.keys(query).some((name) => name.startsWith('ext.'));
    return ExtFilter.read(entity, isFiltered ? await this.of(entity) : [], query);
  }

  /** Finds the faults without throwing, for a caller that has more to check. */
  async examine(change: ExtChange): Promise<MergedExt> {
    const merged = mergeExt(change);
    const problems: FieldProblemInput[] = [...merged.problems];
    for (const { key, type, references = '' } of change.fields) {
      const id = merged.ext[key];
      if (type !== 'reference' || id === undefined || id === change.stored?.[key]) continue;
      const message = await this.references.findProblem(references, String(id));
      if (message) problems.push({ field: `ext.${key}`, message });
    }
    return { ...merged, problems };
  }

  private async accept(entity: string, change: ExtChange): Promise<Ext> {
    const merged = await this.examine(change);
    refuseFaults(entity, merged);
    if (JSON.stringify(merged.ext).length > MAX_EXT_LENGTH) {
      throw new PayloadTooLargeError("A record's custom fields may hold at most 1 MiB together.");
    }
    return merged.ext;
  }
}
