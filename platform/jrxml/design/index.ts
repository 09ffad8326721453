export type * from './crosstab.js';
export type * from './dataset.js';
export type * from './elements.js';
export type * from './report.js';
export type * from './source.js';
export type * from './style.js';
export type * from './table.js';
