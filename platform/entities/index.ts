/** What a module needs to give an entity custom fields. */
export { CustomFields } from './fields/custom-fields.js';
export { ExtQuery, type ExtFilter, type ExtParameters } from './fields/ext-filter.js';
