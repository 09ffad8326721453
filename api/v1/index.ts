/** The public API: the only module that a plug-in may import. */
export * from './audit.js';
export * from './entities.js';
export * from './errors.js';
export * from './events.js';
export * from './ext/index.js';
export * from './jobs.js';
export * from './messages.js';
export * from './workflow.js';
export type * from './call.js';
export type * from './endpoints.js';
export type * from './export-options.js';
export type * from './facades.js';
export type * from './files.js';
export type * from './http.js';
export type * from './jdbc.js';
export type * from './logger.js';
export type * from './plugin.js';
export type * from './registration.js';
export type * from './reports.js';
export type * from './security.js';
export type * from './settings.js';
export type * from './tools.js';
export type * from './transaction.js';

/** The version of this API, which the `api` range of `plugin.yml` must allow. */
export const API_VERSION = '1.0.0';
