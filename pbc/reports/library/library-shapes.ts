import {
  boolean,
  Field,
  instant,
  integer,
  listOf,
  nullable,
  oneOf,
  Optional,
  text,
} from '../../../platform/http/index.js';
import { ENTRY_KINDS, ReportDefinition, type EntryKind } from '../definition/definition-shapes.js';
import { entryPath, fileName, roleCodes } from '../definition/field-types.js';

export class EntryQuery {
  @Field(entryPath) path!: string;
}

export class LibraryFilter {
  @Optional(entryPath, 'Only what is in this folder or below it.') folder?: string;
  @Optional(text(), "Only the reports that are offered on this entity's records.") entity?: string;
  @Optional(oneOf([...ENTRY_KINDS, 'all']), 'report if left out. Only editors see resources.') kind?: EntryKind | 'all';
  @Optional(text(), 'Words that must all occur in the path, title or description.') search?: string;
}

export class LibraryFolder {
  @Field(entryPath) path!: string;
  @Field(text()) name!: string;
  @Field(text({ min: 0 }), 'Empty at the top.') parent!: string;
  @Field(integer(), 'The entries in it and below it.') count!: number;
}

export class LibraryEntry {
  @Field(entryPath) path!: string;
  @Field(text({ min: 0 }), 'Empty at the top.') folder!: string;
  @Field(oneOf(ENTRY_KINDS)) kind!: EntryKind;
  @Field(text(), "In the caller's language.") title!: string;
  @Field(nullable(text({ max: 2000 }))) description!: string | null;
  @Field(nullable(text()), 'If set, a run needs the id of one of its records.') entity!: string | null;
  @Field(text(), 'Who brought it: core:<module>, plugin:<id> or user.') owner!: string;
  @Field(integer(), "The users' version that is in use, or 0 for the original.") version!: number;
  @Field(boolean(), "A users' copy hides the original.") isOverridden!: boolean;
  @Field(boolean(), 'An upgrade has changed the original since it was copied.') hasNewerOriginal!: boolean;
  @Field(roleCodes, 'A user needs one of them, if there are any.') roles!: string[];
}

export class ReportFile {
  @Field(fileName) name!: string;
  @Field(text()) sha256!: string;
  @Field(nullable(entryPath), 'The shared resources that it comes from.') sharedBy!: string | null;
}

export class LibraryEntryDetails extends LibraryEntry {
  @Field(ReportDefinition) definition!: ReportDefinition;
  @Field(listOf(ReportFile)) files!: ReportFile[];
}

export class ReportVersion {
  @Field(integer()) version!: number;
  @Field(boolean()) isCurrent!: boolean;
  @Field(nullable(text({ max: 2000 }))) comment!: string | null;
  @Field(instant()) createdAt!: Date;
  @Field(text()) createdBy!: string;
}
