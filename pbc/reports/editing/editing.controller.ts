import { Body, Controller, Delete, HttpCode, Post, Put, Query } from '@nestjs/common';
import { Action, Describe, FormBody, Requires, type Form } from '../../../platform/http/index.js';
import { EDIT_PERMISSION } from '../library/entry.js';
import { EntryQuery, LibraryEntryDetails } from '../library/library-shapes.js';
import {
  DefinitionRevision,
  EntryMove,
  FileRemoval,
  FileRevision,
  Restoration,
  RolesChange,
  SavedEntry,
} from './editing-shapes.js';
import { Editor } from './editor.js';
import { filesOf } from './file-text.js';
import { readUpload, UPLOAD_PARTS } from './read-upload.js';
import { MAX_REPORT_BYTES } from './report-size.js';

@Controller('reports/library')
export class LibraryEditingController {
  constructor(private readonly editor: Editor) {}

  @Post()
  @Requires(EDIT_PERMISSION)
  @FormBody(MAX_REPORT_BYTES, UPLOAD_PARTS)
  @Describe('Upload a report, or a new version with only these files', SavedEntry)
  async upload(@Body() form: Form): Promise<SavedEntry> {
    return this.editor.upload(await readUpload(form));
  }

  @Post('files')
  @Requires(EDIT_PERMISSION)
  @FormBody(MAX_REPORT_BYTES, UPLOAD_PARTS)
  @Describe('Add or replace files of a report, as a new version', SavedEntry)
  async addFiles(@Body() form: Form): Promise<SavedEntry> {
    return this.editor.addFiles(await readUpload(form));
  }

  @Put('text')
  @Requires(EDIT_PERMISSION)
  @Describe('Save one text file of a report, as a new version', SavedEntry)
  saveText(@Body() { path, baseVersion, comment, ...edited }: FileRevision): Promise<SavedEntry> {
    return this.editor.addFiles({ path, baseVersion, comment, files: filesOf(edited) });
  }

  @Delete('file')
  @Requires(EDIT_PERMISSION)
  @Describe('Remove a file from a report, as a new version', SavedEntry)
  removeFile(@Query() removal: FileRemoval): Promise<SavedEntry> {
    return this.editor.removeFile(removal);
  }

  @Put('definition')
  @Requires(EDIT_PERMISSION)
  @Describe("Change a report's titles, binding and parameter rules, as a new version", SavedEntry)
  redefine(@Body() revision: DefinitionRevision): Promise<SavedEntry> {
    return this.editor.redefine(revision, revision.definition);
  }

  @Put('roles')
  @Requires(EDIT_PERMISSION)
  @Describe('Say which roles may see and run a report', LibraryEntryDetails)
  setRoles(@Body() change: RolesChange): Promise<LibraryEntryDetails> {
    return this.editor.setRoles(change);
  }

  @Action('restore')
  @Requires(EDIT_PERMISSION)
  @Describe('Bring an earlier version back, as a new one', SavedEntry)
  restore(@Body() restoration: Restoration): Promise<SavedEntry> {
    return this.editor.restore(restoration);
  }

  @Action('move')
  @Requires(EDIT_PERMISSION)
  @Describe('Rename a report of the users, or move it to another folder', LibraryEntryDetails)
  move(@Body() move: EntryMove): Promise<LibraryEntryDetails> {
    return this.editor.move(move);
  }

  @Delete('entry')
  @HttpCode(204)
  @Requires(EDIT_PERMISSION)
  @Describe('Delete a report of the users, or drop their copy of an original. Its versions are kept')
  drop(@Query() { path }: EntryQuery): Promise<void> {
    return this.editor.drop(path);
  }
}
