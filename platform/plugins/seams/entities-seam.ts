import { Injectable } from '@nestjs/common';
import pg from 'pg';
import { z } from 'zod';
import { CustomFields } from '../../entities/fields/custom-fields.js';
import { References } from '../../entities/fields/references.js';
import { ENTITIES } from '../../metadata/sections.js';
import { UserMetadata } from '../../metadata/user-metadata.js';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import { PluginDatabases } from '../sql/plugin-databases.js';
import type { Seam, SeamPlugin } from './seam.js';

const byEntity = z.object({ entity: z.string().max(100) });
const extChange = byEntity.extend({
  ext: z.unknown().optional(),
  stored: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).nullish(),
});

@Injectable()
export class EntitiesSeam implements Seam {
  constructor(
    private readonly metadata: UserMetadata,
    private readonly customFields: CustomFields,
    private readonly references: References,
    private readonly databases: PluginDatabases,
  ) {}

  async open(plugin: SeamPlugin): Promise<HostCalls> {
    const { metadata, customFields } = this;
    const run = await this.databases.open(plugin.manifest.id);
    const hasRow = async (table: string, id: string) =>
      (await run(`SELECT 1 AS found FROM ${pg.escapeIdentifier(table)} WHERE id = :id`, { id })).rows.length > 0;
    plugin.own(this.references.lookUpWith(plugin.owner, hasRow));

    return {
      'entityRegistry.list': databaseCall(z.object({}), () => metadata.listAll(ENTITIES)),
      'entityRegistry.find': databaseCall(
        byEntity,
        async ({ entity }) => (await metadata.find(ENTITIES, entity)) ?? null,
      ),
      'entityRegistry.customFields': databaseCall(byEntity, ({ entity }) => customFields.of(entity)),
      'entityRegistry.validateExt': databaseCall(extChange, ({ entity, ext, stored }) =>
        stored === undefined ? customFields.forCreate(entity, ext) : customFields.forUpdate(entity, stored ?? {}, ext),
      ),
    };
  }
}
