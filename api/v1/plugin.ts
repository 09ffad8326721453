import type { AuditSeams } from './audit.js';
import type { Endpoints } from './endpoints.js';
import type { EntitySeams } from './entities.js';
import type { EventSeams } from './events.js';
import type { Facades } from './facades.js';
import type { Files, Resources } from './files.js';
import type { HttpClient } from './http.js';
import type { Jdbc } from './jdbc.js';
import type { JobSeams } from './jobs.js';
import type { Logger } from './logger.js';
import type { MessageSeams } from './messages.js';
import type { Reports } from './reports.js';
import type { PermissionCheck } from './security.js';
import type { PluginSecrets, PluginSettings } from './settings.js';
import type { Tools } from './tools.js';
import type { Transaction } from './transaction.js';
import type { WorkflowSeams } from './workflow.js';

/** Everything that a plug-in can reach. Keep it from `start`: it always acts for whoever is calling at the time. */
export interface PluginContext extends AuditSeams, EntitySeams, EventSeams, JobSeams, MessageSeams, WorkflowSeams {
  /** The `id` and `version` of `plugin.yml`. */
  readonly plugin: { readonly id: string; readonly version: string };
  /** HTTP endpoints. */
  readonly endpoints: Endpoints;
  /** Tools for AI agents. */
  readonly tools: Tools;
  /** SQL on the plug-in's own tables. */
  readonly jdbc: Jdbc;
  /** JRXML rendering. */
  readonly reports: Reports;
  /** The plug-in's part of the file store. */
  readonly files: Files;
  /** The files of the plug-in's package. */
  readonly resources: Resources;
  /** The server's log. */
  readonly logger: Logger;
  /** What the caller may do. */
  readonly permissionCheck: PermissionCheck;
  /** The caller's transaction. */
  readonly transaction: Transaction;
  /** The core's business modules, as far as `capabilities.facades` declares them. */
  readonly facades: Facades;
  /** Requests to the hosts that `capabilities.http` declares. */
  readonly http: HttpClient;
  /** The operator's values for `capabilities.settings`. */
  readonly settings: PluginSettings;
  /** The operator's values for `capabilities.secrets`. */
  readonly secrets: PluginSecrets;
}

/**
 * The default export of a plug-in's main module. The host runs several instances of it side by side, so module
 * variables are not shared state, and `start` runs in each instance.
 */
export interface Plugin {
  /** Registers what the plug-in offers. If it throws, the plug-in is left out and the rest keep running. */
  start(context: PluginContext): void | Promise<void>;
  /** Called when the plug-in stops. Registrations are undone by the host. */
  stop?(): void | Promise<void>;
}
