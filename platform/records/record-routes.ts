import { Body, Get, Inject } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../http/index.js';
import { DescribeList, Listing, type ListRequest } from './lists/list-route.js';
import { Lists } from './lists/lists.js';
import { VersionCheck, type ArchivableRecord, type StoredRecord } from './record-shapes.js';
import { Records, type RecordKind } from './records.js';

/** A controller's base class, with `GET` for the list and for one record. Both need `<permissions>.read`. */
export function readRoutes<Row extends StoredRecord>(kind: RecordKind<Row>, permissions: string) {
  class ReadRoutes {
    @Inject(Records) readonly records!: Records;
    @Inject(Lists) readonly lists!: Lists;

    @Get()
    @Requires(`${permissions}.read`)
    @DescribeList(`List or export the ${pluralOf(kind)}`, kind)
    list(@Listing() request: ListRequest) {
      return this.lists.answer(kind, request);
    }

    @Get(':id')
    @Requires(`${permissions}.read`)
    @Describe(`Get one of the ${pluralOf(kind)}`, kind.shape)
    get(@Id() id: string) {
      return this.records.get(kind, id);
    }
  }
  return namedAfter(kind, ReadRoutes);
}

/** As `readRoutes`, with `POST {id}/archive` and `POST {id}/restore`, which need `<permissions>.archive`. */
export function archivableRoutes<Row extends ArchivableRecord>(kind: RecordKind<Row>, permissions: string) {
  class ArchivableRoutes extends readRoutes(kind, permissions) {
    @Action(':id/archive')
    @Requires(`${permissions}.archive`)
    @Describe(`Archive one of the ${pluralOf(kind)}`, kind.shape)
    archive(@Id() id: string, @Body() check: VersionCheck) {
      return this.records.archive(kind, id, check);
    }

    @Action(':id/restore')
    @Requires(`${permissions}.archive`)
    @Describe(`Restore one of the archived ${pluralOf(kind)}`, kind.shape)
    restore(@Id() id: string, @Body() check: VersionCheck) {
      return this.records.restore(kind, id, check);
    }
  }
  return namedAfter(kind, ArchivableRoutes);
}

function pluralOf({ name }: { readonly name: string }): string {
  return name.replaceAll('-', ' ');
}

// OpenAPI's operation ids start with the name of the class that declares the route.
export function namedAfter<Routes>({ name }: { readonly name: string }, routes: Routes): Routes {
  const value = name.replace(/(?:^|-)(\w)/g, (_match, letter: string) => letter.toUpperCase());
  return Object.defineProperty(routes, 'name', { value });
}
