/** What differs between the places where a schema is used. */
export interface SchemaUse {
  /** What errors call the thing that has the schema. */
  readonly noun: string;
  /** What the paths of wrong fields start with. */
  readonly root: string;
  readonly unknownKeywords: 'ignored' | 'refused';
}

/** A form's schema may carry keywords and formats that only its renderer knows. */
export const FOR_FORM: SchemaUse = { noun: 'form', root: '', unknownKeywords: 'ignored' };

export const FOR_TOPIC: SchemaUse = { noun: 'topic', root: 'payload', unknownKeywords: 'refused' };

/** Its schema is also read by agents, and libraries that write one add keywords of their own. */
export const FOR_TOOL: SchemaUse = { noun: 'tool', root: '', unknownKeywords: 'ignored' };
