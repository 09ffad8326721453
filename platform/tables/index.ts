/** What a module needs to import rows from CSV and XLSX files. Export comes with `Lists`. */
export type { ImportCounts, ImportDefinition } from './import/import-definition.js';
export { ImportOptions, ImportResult, ImportRoute } from './import/import-route.js';
export { Importer } from './import/importer.js';
