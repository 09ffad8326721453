/** What a business module needs to store, list and export its records. */
export * from './field-types.js';
export type { ListDefinition, ListScope } from './lists/list-definition.js';
export { DescribeList, Listing, type ListRequest } from './lists/list-route.js';
export { Lists } from './lists/lists.js';
export * from './record-shapes.js';
export { Records, type RecordKind, type RecordValues } from './records.js';
export { StateTable } from './state-table.js';
export { AddressFields } from './address-shape.js';
export { combine, partial } from './combine-shapes.js';
export { RecordImport } from './import-records.js';
export { archivableRoutes, readRoutes } from './record-routes.js';
export { CodeBook } from './code-book.js';
