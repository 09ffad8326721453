/** A kind of record that a module, a plug-in or a user has declared. */
export interface EntityDescription {
  /** Such as `Partner`. */
  readonly name: string;
  /** Who declares it: `core:<module>`, `plugin:<id>` or `user`. */
  readonly owner: string;
  /** What people call it. */
  readonly label?: string;
  /** What it is for. */
  readonly description?: string;
}

/** What a custom field holds. Decimals, dates (`2030-01-31`) and references (a record's id) are strings. */
export type CustomFieldType = 'string' | 'integer' | 'decimal' | 'boolean' | 'date' | 'enum' | 'reference';

/** A field that is added to an entity. Its value lives in the record's `ext`. */
export interface CustomField {
  /** The entity that it is added to. */
  readonly entity: string;
  /** Its key in `ext`. */
  readonly key: string;
  /** What it holds. */
  readonly type: CustomFieldType;
  /** Whether a new record must have a value, which then cannot be cleared. */
  readonly required: boolean;
  /** What people call it, by language tag. */
  readonly labels: Readonly<Record<string, string>>;
  /** What it is for. */
  readonly description?: string;
  /** The value of a new record that gives none. */
  readonly default?: string | number | boolean;
  /** For a string: the most characters. */
  readonly maxLength?: number;
  /** For a decimal: the most digits in all. */
  readonly precision?: number;
  /** For a decimal: the most digits after the point. */
  readonly scale?: number;
  /** For an enum: its values. */
  readonly allowedValues?: readonly string[];
  /** For a reference: the entity whose record it names. */
  readonly references?: string;
}

/** A record's custom-field values, by key. */
export type Ext = Readonly<Record<string, string | number | boolean>>;

/** What entities there are. */
export interface EntityRegistry {
  /** Every entity. */
  list(): Promise<EntityDescription[]>;
  /** The entity of that name, or `null`. */
  find(name: string): Promise<EntityDescription | null>;
  /** The entity's custom fields, whoever declares them. */
  customFields(entity: string): Promise<CustomField[]>;
  /**
   * Checks the `ext` that a caller sent, and returns the `ext` to store. For an update, pass the `stored` one: keys
   * that are not sent keep their values, and `null` removes a value. A `stored` of `null` counts as empty.
   * @throws ValidationError, with a problem for each wrong field.
   */
  validateExt(entity: string, ext: unknown, stored?: Ext | null): Promise<Ext>;
}

/** A form: what may be submitted, and how it is laid out. */
export interface FormDefinition {
  /** Unique in the installation. */
  readonly id: string;
  /** What people call it. */
  readonly title?: string;
  /** The entity whose custom fields the form's `ext` holds. */
  readonly entity?: string;
  /** A JSON Schema. */
  readonly schema: Readonly<Record<string, unknown>>;
  /** A JSON Forms UI schema. */
  readonly uiSchema?: Readonly<Record<string, unknown>>;
}

/** The forms of plug-ins and users. */
export interface Forms {
  /** The form, with its entity's custom fields written into its schema, or `null`. */
  find(id: string): Promise<FormDefinition | null>;
  /**
   * Checks a submission, and returns it with its `ext` as it would be stored.
   * @throws ValidationError, with a problem for each wrong field; NotFoundError if there is no such form.
   */
  validate(id: string, submission: unknown): Promise<Record<string, unknown>>;
}

/** This file's part of `PluginContext`. */
export interface EntitySeams {
  /** Entities and their custom fields. */
  readonly entityRegistry: EntityRegistry;
  /** Forms. */
  readonly forms: Forms;
}
