/** What a controller needs besides Nest's own decorators. */
export type * from './bodies/form.js';
export { Answer } from './routes/answer.js';
export * from './routes/decorators.js';
export { Page, Paging, type PageRequest } from './routes/paging.js';
export { Field, Optional, type FieldType } from './shapes/field.js';
export * from './shapes/field-types.js';
export { invalidFields } from './shapes/invalid-fields.js';
export { selectPage } from './routes/select-page.js';
