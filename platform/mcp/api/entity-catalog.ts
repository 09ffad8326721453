import { Injectable } from '@nestjs/common';
import { currentLocale } from '../../context/call-context.js';
import { FormService } from '../../forms/form-service.js';
import { extSchema } from '../../metadata/custom-field-values.js';
import { MetadataRegistry, USER } from '../../metadata/metadata-registry.js';
import { CUSTOM_FIELDS, ENTITIES } from '../../metadata/sections.js';
import { UserMetadata } from '../../metadata/user-metadata.js';
import { withRoutes, type RoutedEntity } from './entity-routes.js';
import { filtersOf } from './filters.js';
import { JSON_TYPE, mayCall, Operations, type Operation } from './operations.js';

/** The entities of the core, the plug-ins and the users, as they are now. */
@Injectable()
export class EntityCatalog {
  constructor(
    private readonly metadata: UserMetadata,
    private readonly registry: MetadataRegistry,
    private readonly operations: Operations,
    private readonly forms: FormService,
  ) {}

  async list(): Promise<RoutedEntity[]> {
    const entities = await this.metadata.listAll(ENTITIES);
    const operations = this.operations.all();
    return entities.map((entity) => withRoutes(entity, operations));
  }

  /** What the caller may do with its records, with the JSON Schema of each input. */
  async describe(entity: RoutedEntity): Promise<object> {
    const { name, label, description, verbs, actionRoutes, actions = [] } = entity;
    const ifAllowed = (operation: Operation | undefined, details: (allowed: Operation) => object) =>
      mayCall(operation) ? { summary: operation.summary, ...details(operation) } : undefined;
    // A plug-in's endpoints have no schemas, but its entity may say what the web app is to ask for.
    const askedFor = (action: string) => actions.find(({ endpoint }) => endpoint?.endsWith(`/{id}/${action}`))?.schema;
    const entered = await this.enteredFieldsOf(entity);
    return {
      name,
      label,
      description,
      find: ifAllowed(verbs.find, (find) => ({
        filters: filtersOf(find).map(({ name, description, schema }) => ({
          name,
          description,
          ...this.inline(schema),
        })),
      })),
      get: ifAllowed(verbs.get, ({ responses }) => ({
        record: this.inline(responses[200]?.content?.[JSON_TYPE]?.schema),
      })),
      create: ifAllowed(verbs.create, (create) => ({ data: this.inputOf(create) ?? entered })),
      update: ifAllowed(verbs.update, (update) => ({ data: this.inputOf(update) ?? entered })),
      delete: ifAllowed(verbs.delete, () => ({})),
      actions: [...actionRoutes].flatMap(
        ([name, operation]) =>
          ifAllowed(operation, () => ({ name, data: this.inputOf(operation) ?? askedFor(name) })) ?? [],
      ),
      ext: this.customFieldsOf(entity),
    };
  }

  private inputOf({ requestBody }: Operation): object | undefined {
    return this.inline(requestBody?.content[JSON_TYPE]?.schema);
  }

  private inline(schema: object = {}): object | undefined {
    return Object.keys(schema).length > 0 ? (this.operations.inline(schema) as object) : undefined;
  }

  private async enteredFieldsOf({ schema, form }: RoutedEntity): Promise<object | undefined> {
    return (form === undefined ? undefined : (await this.forms.find(form))?.schema) ?? schema;
  }

  /** A custom entity's are in its routes' schemas already. */
  private customFieldsOf({ name, owner }: RoutedEntity): object | undefined {
    const fields = this.registry.list(CUSTOM_FIELDS).filter(({ entity }) => entity === name);
    return owner === USER || fields.length === 0 ? undefined : extSchema(fields, currentLocale());
  }
}
