import { Injectable } from '@nestjs/common';
import { ConflictError, type CustomField } from '../../../api/v1/index.js';
import { invalidFields } from '../../http/index.js';
import { MetadataRegistry, USER, type Owned } from '../../metadata/metadata-registry.js';
import { CUSTOM_FIELDS, ENTITIES, MENUS, PERMISSIONS, type EntityEntry } from '../../metadata/sections.js';
import { UserMetadata } from '../../metadata/user-metadata.js';
import { Definitions, type DefinitionKind } from '../definitions.js';
import { FIELD_DEFINITION } from '../fields/field-definitions.js';
import { RECORD_ACTIONS, recordPermission } from './record-permissions.js';

const ENTITY_DEFINITION: DefinitionKind<EntityEntry> = { section: ENTITIES, entity: 'metadata:entity', limit: 200 };

const menuPathOf = (name: string) => `/entities/${name}`;

/** Entities that users define. Each brings four permissions and a menu, and all its fields are custom fields. */
@Injectable()
export class CustomEntities {
  constructor(
    private readonly registry: MetadataRegistry,
    private readonly metadata: UserMetadata,
    private readonly definitions: Definitions,
  ) {}

  define(entity: EntityEntry, fields: readonly CustomField[]): Promise<Owned<EntityEntry>> {
    return this.metadata.change(async () => {
      this.checkFields(entity, fields);
      const defined = await this.definitions.add(ENTITY_DEFINITION, entity);
      for (const field of fields) await this.definitions.add(FIELD_DEFINITION, field);
      await this.storeAccess(entity);
      return defined;
    });
  }

  relabel(entity: EntityEntry): Promise<Owned<EntityEntry>> {
    return this.metadata.change(async () => {
      const changed = await this.definitions.replace(ENTITY_DEFINITION, entity);
      await this.storeAccess(entity);
      return changed;
    });
  }

  /** Its records stay, and are back when an entity of that name is defined again. */
  remove(name: string): Promise<void> {
    return this.metadata.change(async () => {
      await this.definitions.remove(ENTITY_DEFINITION, name);
      const fields = this.registry.list(CUSTOM_FIELDS).filter(({ owner }) => owner === USER);
      const referrer = fields.find(({ entity, references }) => references === name && entity !== name);
      if (referrer) {
        throw new ConflictError(`The field ${CUSTOM_FIELDS.identify(referrer)} refers to ${name}. Remove it first.`);
      }
      for (const field of fields.filter(({ entity }) => entity === name)) {
        await this.definitions.remove(FIELD_DEFINITION, CUSTOM_FIELDS.identify(field));
      }
      for (const action of Object.keys(RECORD_ACTIONS)) {
        await this.metadata.erase(PERMISSIONS, recordPermission(name, action));
      }
      await this.metadata.erase(MENUS, menuPathOf(name));
    });
  }

  private checkFields({ name }: EntityEntry, fields: readonly CustomField[]): void {
    const problems = fields.flatMap(({ key, references = name }, index) => {
      if (fields.findIndex((other) => other.key === key) < index) {
        return { field: `fields[${index}].key`, message: `'${key}' is given twice` };
      }
      const isKnown = references === name || this.registry.find(ENTITIES, references);
      return isKnown ? [] : { field: `fields[${index}].references`, message: `there is no entity '${references}'` };
    });
    if (problems.length > 0) throw invalidFields(problems);
  }

  private async storeAccess({ name, label = name }: EntityEntry): Promise<void> {
    for (const [action, verb] of Object.entries(RECORD_ACTIONS)) {
      const description = `${verb} records of ${label}.`;
      await this.metadata.store(PERMISSIONS, { key: recordPermission(name, action), description });
    }
    const permission = recordPermission(name, 'read');
    await this.metadata.store(MENUS, { path: menuPathOf(name), label, section: 'Custom', permission });
  }
}
