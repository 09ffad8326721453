import { Field, integer, listOf, nullable, oneOf, Optional, text } from '../../../platform/http/index.js';
import { combine } from '../../../platform/records/index.js';
import { ReportDefinition } from '../definition/definition-shapes.js';
import { entryPath, fileName, roleCodes } from '../definition/field-types.js';
import { EntryQuery, LibraryEntryDetails } from '../library/library-shapes.js';
import { ReportOrder } from '../running/running-shapes.js';

const version = integer({ min: 0 });
const fileText = text({ min: 0, max: 8 * 1024 * 1024 });

export class VersionQuery extends EntryQuery {
  @Optional(version, 'The one in use if left out; 0 for the original.') version?: number;
}

export class ReportFileQuery extends VersionQuery {
  @Field(fileName) name!: string;
}

export class ReportFileText {
  @Field(fileName) name!: string;
  @Field(fileText) text!: string;
}

export class EditedFiles extends ReportFileText {
  @Optional(listOf(ReportFileText, { max: 100 }), 'More files that were edited with it.') otherFiles?: ReportFileText[];
}

export class Revision extends EntryQuery {
  @Optional(version, 'The version that was read. If another is in use by now, the answer is 409.') baseVersion?: number;
  @Optional(text({ max: 2000 })) comment?: string;
}

export class FileRevision extends combine(Revision, EditedFiles) {}

export class FileRemoval extends Revision {
  @Field(fileName) name!: string;
}

export class DefinitionRevision extends Revision {
  @Field(ReportDefinition, 'Replaces the whole definition.') definition!: ReportDefinition;
}

export class Restoration extends Revision {
  @Field(version) version!: number;
}

export class UploadDetails extends Revision {
  @Optional(ReportDefinition) definition?: ReportDefinition;
  @Optional(roleCodes) roles?: string[];
}

export class RolesChange extends EntryQuery {
  @Field(nullable(roleCodes), "Empty opens it to all; null goes back to the original's.") roles!: string[] | null;
}

export class EntryMove extends EntryQuery {
  @Field(entryPath) to!: string;
}

export class Draft extends combine(EntryQuery, EditedFiles) {}

export class DraftOrder extends combine(ReportOrder, EditedFiles) {}

export class TemplateFinding {
  @Field(oneOf(['error', 'warning'])) severity!: 'error' | 'warning';
  @Field(nullable(text())) file!: string | null;
  @Field(nullable(integer())) line!: number | null;
  @Field(nullable(integer())) column!: number | null;
  @Field(text({ max: 5000 }), 'Without the place.') reason!: string;
  @Field(text({ max: 5000 }), 'With the place.') message!: string;
}

export class DraftFindings {
  @Field(listOf(TemplateFinding)) findings!: TemplateFinding[];
}

export class SavedEntry extends LibraryEntryDetails {
  @Field(listOf(TemplateFinding), 'Warnings only: an error refuses the version.') findings!: TemplateFinding[];
}
